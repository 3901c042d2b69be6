/** The parts of `/switch/switch left, side = right, side`. */
export interface ParsedArguments {
  switches: string[];
  /** All that follows the switches. */
  args: string;
  lhs: string;
  /** Null if there is no `=`; empty if nothing follows it. */
  rhs: string | null;
  lhsList: string[];
  rhsList: string[];
}

/**
 * Takes apart what follows the name of a MuxCommand. Replace it for every command at once with
 * `argumentParser` in game.ts. `rhsSplit` is the command's list of separators.
 */
export type ArgumentSplitter = (rawArgs: string, rhsSplit: readonly string[]) => ParsedArguments;

/** Splits at the first occurrence of the first separator that is there at all. */
export function parseMuxArguments(
  rawArgs: string,
  rhsSplit: readonly string[] = ['='],
): ParsedArguments {
  const switched = /^\/\s*(\S+)/.exec(rawArgs);
  const args = rawArgs.slice(switched?.[0].length).trim();
  const separator = rhsSplit.find((each) => args.includes(each));
  const at = separator === undefined ? args.length : args.indexOf(separator);
  const lhs = args.slice(0, at).trim();
  const rhs = separator === undefined ? null : args.slice(at + separator.length).trim();
  const list = (side: string): string[] => side.split(',').map((item) => item.trim());
  return {
    switches: switched?.[1]?.split('/') ?? [],
    args,
    lhs,
    rhs,
    lhsList: list(lhs),
    rhsList: rhs === null ? [] : list(rhs),
  };
}
