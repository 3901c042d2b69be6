// One call of `addArgument` declares one argument. Its names say which kind:
//
//   addArgument('key')          a positional, known by its place in the line
//   addArgument('-a', '--age')  an option, known by either of its flags
//
// A declaration that makes no sense throws here, whatever the line, so any run finds the fault.
import type { SearchOptions } from '#core';

/**
 * How an argument is read. The names are those of Python's argparse.
 *
 * @example
 * const quiet = { action: 'storeTrue', help: 'tell nobody' } as const satisfies ArgumentOptions;
 * parser.addArgument('-q', '--quiet', quiet);
 */
export interface ArgumentOptions {
  /** What an option does when it is given. Unless set, it stores its value. */
  readonly action?: 'store' | 'storeTrue' | 'storeFalse' | 'storeConst' | 'append' | 'count';
  /** What each word becomes. A function may throw to refuse the word. */
  readonly type?: 'string' | 'int' | 'float' | 'duration' | 'object' | ((text: string) => unknown);
  /** How many words it takes, if not one. All but `?` give an array. */
  readonly nargs?: number | '?' | '*' | '+';
  /** The value when it is left out. A string is converted as if it had been typed. */
  readonly default?: unknown;
  /** The value for `storeConst`, or for an option with `nargs: '?'` that is given no word. */
  readonly const?: unknown;
  /** The only values allowed, compared after conversion. */
  readonly choices?: readonly (string | number)[];
  /** Makes an option compulsory. */
  readonly required?: boolean;
  /** Its name in `opts`. Unless set: the name or the first long flag, in camelCase. */
  readonly dest?: string;
  /** What stands for its value in the help. */
  readonly metavar?: string;
  /** What the help says about it, as plain text. */
  readonly help?: string;
  /** Where and how the `object` type searches. */
  readonly search?: SearchOptions;
}

/** A declaration, checked and with its gaps filled in. */
export interface Argument extends ArgumentOptions {
  /** Empty for a positional. */
  readonly flags: readonly string[];
  /** What messages call it. */
  readonly label: string;
  readonly dest: string;
  readonly metavar: string;
  readonly required: boolean;
  /** The fewest and the most words that it takes. */
  readonly min: number;
  readonly max: number;
}

const WORD_COUNTS = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] } as const;
const VALUELESS_ACTIONS = ['storeTrue', 'storeFalse', 'storeConst', 'count'];
const ACTIONS = ['store', 'append', ...VALUELESS_ACTIONS];
const TYPES = ['string', 'int', 'float', 'duration', 'object'];

export function declareArgument(names: readonly string[], options: ArgumentOptions): Argument {
  const fault = faultInNames(names, options) ?? faultInOptions(options);
  if (fault) throw new TypeError(`The argument "${names.join(', ')}" ${fault}.`);

  const flags = names.filter((name) => name.startsWith('-'));
  const isOption = flags.length > 0;
  const name = flags.find((flag) => flag.startsWith('--')) ?? names[0] ?? '';
  const bare = name.replace(/^--?/, '');
  const [min, max] = wordCounts(options);
  const listed = options.choices && `{${options.choices.join(',')}}`;
  return {
    ...options,
    ...switchValues(options),
    flags,
    label: isOption ? name : (options.metavar ?? name),
    dest: options.dest ?? camelCase(bare),
    metavar: options.metavar ?? listed ?? (isOption ? (options.dest ?? bare).toUpperCase() : name),
    required: isOption ? (options.required ?? false) : min > 0,
    min,
    max,
  };
}

export function isPositional(argument: Argument): boolean {
  return argument.flags.length === 0;
}

function camelCase(name: string): string {
  const [first = '', ...rest] = name.split(/[-_]/);
  return first + rest.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('');
}

function wordCounts({ action = 'store', nargs = 1 }: ArgumentOptions): readonly [number, number] {
  if (VALUELESS_ACTIONS.includes(action)) return [0, 0];
  return typeof nargs === 'number' ? [nargs, nargs] : WORD_COUNTS[nargs];
}

/** `storeTrue` and `storeFalse` are `storeConst` with the values filled in. */
function switchValues(options: ArgumentOptions): ArgumentOptions {
  if (options.action !== 'storeTrue' && options.action !== 'storeFalse') return {};
  const given = options.action === 'storeTrue';
  const absent = options.default === undefined ? !given : options.default;
  return { action: 'storeConst', const: given, default: absent };
}

function faultInNames(names: readonly string[], options: ArgumentOptions): string | undefined {
  if (names.length > 0 && names.every((name) => /^--?[^\s=|-][^\s=|]*$/.test(name))) return;
  if (names.length !== 1 || !/^[^-]/.test(names[0] ?? '')) {
    return 'needs either one name, or flags such as -a and --age';
  }
  if ((options.action ?? 'store') !== 'store') return 'needs a flag in order to have an action';
  if (options.required === undefined) return;
  return `is a positional, so it cannot have "required". Use nargs: '?' to make it optional`;
}

function faultInOptions(options: ArgumentOptions): string | undefined {
  const { action = 'store', type = 'string', nargs = 1 } = options;
  if (!ACTIONS.includes(action)) return `needs one of these actions: ${ACTIONS.join(', ')}`;
  if (typeof type !== 'function' && !TYPES.includes(type)) {
    return `needs a function or one of these types: ${TYPES.join(', ')}`;
  }
  const isCount = typeof nargs === 'number' && Number.isInteger(nargs) && nargs > 0;
  if (!isCount && !Object.hasOwn(WORD_COUNTS, nargs)) {
    return 'needs an nargs of ?, *, + or a whole number above 0';
  }
  if (VALUELESS_ACTIONS.includes(action) && (options.type ?? options.nargs ?? options.choices)) {
    return `takes no value with ${action}, so it cannot have a type, nargs or choices`;
  }
  if (action === 'storeConst' && !('const' in options)) return 'needs a "const" to store';
  if (options.search && type !== 'object') return `needs type: 'object' in order to search`;
  if (options.choices && (type === 'object' || type === 'duration')) {
    return `cannot have choices with type: '${type}'`;
  }
  return undefined;
}
