// The compiler works out `this.opts` by following the same rules as the parser does when it runs:
//
//   addArgument('-n', '--max-hits', { type: 'int' })    adds   maxHits: number | undefined
//
// Throughout, `O` is the argument's options object, exactly as it was written.
import type { DefaultObject, Duration } from '#core';
import type { ArgumentOptions } from './argument.js';

export type Empty = Record<never, never>;

/** The options object, with a misspelt key made an error. */
export type Exact<O> = O & ArgumentOptions & Record<Exclude<keyof O, keyof ArgumentOptions>, never>;

/** `Opts` with one more argument. Of options that share a dest, only the first has its default. */
export type WithArgument<Opts, Names extends string[], O> = Join<
  Opts,
  Record<
    Dest<Names, O>,
    Names[0] extends `-${string}`
      ? Given<O> | (Dest<Names, O> extends keyof Opts ? never : Absent<O>)
      : Positional<O>
  >
>;

/** The keys of both. One that they share may hold either's value. */
export type Join<A, B> = A extends unknown
  ? { [K in keyof A | keyof B]: Field<A, K> | Field<B, K> }
  : never;

/** A union with a member for each sub-command, which `Key` tells apart. */
export type WithSubcommands<Opts, Key extends string, Parsers, Required> =
  | {
      [Name in keyof Parsers]: Overlay<
        Overlay<Opts, Record<Key, Name extends number ? `${Name}` : Name>>,
        Field<Parsers[Name], 'parsed'>
      >;
    }[keyof Parsers]
  | ([Required] extends [true] ? never : Overlay<Opts, Record<Key, undefined>>);

type Overlay<A, B> = B extends unknown
  ? { [K in keyof A | keyof B]: K extends keyof B ? B[K] : Field<A, K> }
  : never;

type Field<T, K, Otherwise = never> = K extends keyof T ? T[K] : Otherwise;

type Dest<Names extends string[], O> = O extends { dest: infer Name extends string }
  ? Name
  : CamelCase<FirstLong<Names, Names[0] extends `-${infer Short}` ? Short : Names[0]>>;

type FirstLong<Names, Otherwise> = Names extends [infer First, ...infer Rest]
  ? First extends `--${infer Name}`
    ? Name
    : FirstLong<Rest, Otherwise>
  : Otherwise;

type CamelCase<Name> = JoinAt<JoinAt<Name, '-'>, '_'>;

type JoinAt<Name, Mark extends string> = Name extends `${infer Head}${Mark}${infer Tail}`
  ? `${Head}${Capitalize<JoinAt<Tail, Mark>>}`
  : Name & string;

type Positional<O> = O extends { nargs: '?' }
  ? Item<O> | Preset<O, 'default'>
  : Taken<O> | (O extends { nargs: '*' } ? Preset<O, 'default', never> : never);

type Given<O> = O extends { action: 'storeTrue' | 'storeFalse' }
  ? boolean
  : O extends { action: 'count' }
    ? number
    : O extends { action: 'storeConst' }
      ? Field<O, 'const'>
      : O extends { action: 'append' }
        ? Taken<O>[]
        : Taken<O>;

type Absent<O> = O extends { required: true }
  ? never
  : Preset<O, 'default', O extends { action: 'storeTrue' | 'storeFalse' } ? never : undefined>;

/** What one use of the argument gives. */
type Taken<O> = O extends { nargs: infer N }
  ? N extends '?'
    ? Item<O> | Preset<O, 'const'>
    : N extends number
      ? Tuple<Item<O>, N>
      : N extends '+'
        ? [Item<O>, ...Item<O>[]]
        : Item<O>[]
  : Item<O>;

type Tuple<T, N extends number, Built extends T[] = []> = number extends N
  ? T[]
  : Built['length'] extends N
    ? Built
    : Built['length'] extends 16
      ? T[]
      : Tuple<T, N, [...Built, T]>;

/** What one word gives. */
type Item<O> = O extends { choices: readonly (infer Choice)[] } ? Choice : Converted<O>;

type Converted<O> = O extends { type: 'int' | 'float' }
  ? number
  : O extends { type: 'duration' }
    ? Duration
    : O extends { type: 'object' }
      ? O extends { search: { typeclass: abstract new () => infer Found } }
        ? Found
        : DefaultObject
      : O extends { type: (text: string) => infer Result }
        ? Result
        : string;

/** What a default or a const adds to the type. A list that could have been typed adds nothing. */
type Preset<O, Key, Otherwise = undefined> = Key extends keyof O ? Settled<O, O[Key]> : Otherwise;

type Settled<O, V> = V extends string
  ? Field<O, 'type', 'string'> extends 'string'
    ? V
    : Converted<O>
  : V extends readonly (infer Element)[]
    ? Element[] extends Given<O>
      ? never
      : Element[]
    : V;
