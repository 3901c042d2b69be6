import type { Text } from '#core';
import type { EvMenu } from './ev-menu.js';

/**
 * Where to go: the name of one of the menu's methods, or a list of that name and its arguments. The
 * arguments may be anything that an attribute can hold.
 */
export type Goto<Menu> =
  | 'start'
  | {
      [Name in Exclude<keyof Menu, keyof EvMenu<object>> & string]: Menu[Name] extends (
        ...args: infer Args
      ) => unknown
        ? ([] extends Args ? Name : never) | readonly [Name, ...Args]
        : never;
    }[Exclude<keyof Menu, keyof EvMenu<object>> & string];

/** A goto, or a function that acts and then gives one. If it gives none, the node is shown again. */
export type MenuTarget<Menu> = Goto<Menu> | ((input: string) => Goto<Menu> | void);

/** One choice at a node. */
export interface MenuOption<Menu> {
  /** What to type, then any aliases. Without one, the option is numbered. */
  key?: string | readonly string[];
  /** What is shown beside the key. */
  desc?: Text;
  /** What choosing it does. */
  goto: MenuTarget<Menu>;
}

/** What a node gives. One with no way on is the end of the menu. */
export interface MenuNode<Menu> {
  /** What is shown above the options. */
  text?: Text;
  /** What `help` shows here. */
  help?: Text;
  /** The choices, which are on every page. */
  options?: readonly MenuOption<Menu>[];
  /** More options, shown a page at a time. */
  list?: readonly MenuOption<Menu>[];
  /** How many of `list` are on a page. Ten unless given. */
  pageSize?: number;
  /** Takes any line that is not an option. */
  default?: MenuTarget<Menu>;
  /** The line is a password, so `input` is exactly as typed. */
  secret?: boolean;
}

/** An option as a player sees it. */
export interface ShownOption {
  /** Its first name, or the number that it was given. */
  readonly key: string;
  /** Empty if it has none. */
  readonly desc: Text;
}
