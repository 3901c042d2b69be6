const ALWAYS = /^\s*[@+&/]*(?:connect|conn?|co|password|userpassword)(?=[\s/"])/i;
// Once logged in, `create` is a builder's command.
const AT_LOGIN = /^\s*[@+&/]*(?:create|cre?)(?=[\s/"])/i;

/**
 * What to show for a line that holds a password, or undefined for any other. The name is hidden as
 * well, because people do type their password in its place.
 */
export function masked(line: string, loggedIn: boolean): string | undefined {
  const command = ALWAYS.exec(line) ?? (loggedIn ? null : AT_LOGIN.exec(line));
  return command ? `${command[0].trim()} ••••••` : undefined;
}
