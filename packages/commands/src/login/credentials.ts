/** Splits `name password`. A name with spaces goes in double quotes; a password may do. */
export function readCredentials(args: string): { name: string; password: string } | null {
  const [, quotedName, bareName, rest] = /^(?:"([^"]+)"|(\S+))\s+(.+)$/.exec(args) ?? [];
  const name = quotedName ?? bareName;
  return name && rest ? { name, password: unquote(rest) } : null;
}

export function unquote(password: string): string {
  return /^"(.+)"$/.exec(password)?.[1] ?? password;
}
