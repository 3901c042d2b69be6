import type { Text } from '#core';
import type { EvMenu } from './ev-menu.js';

type OwnMethods<Menu> = Exclude<keyof Menu, keyof EvMenu<object>> & string;

/**
 * Where to go: the name of one of the menu's methods, or a list of that name and its arguments. The
 * arguments may be anything that an attribute can hold.
 */
export type Goto<Menu> =
  | 'start'
  | {
      [Name in OwnMethods<Menu>]: Menu[Name] extends (...args: infer Args) => unknown
        ? ([] extends Args ? Name : never) | readonly [Name, ...Args]
        : never;
    }[OwnMethods<Menu>];

/** A goto, or a function that acts and then gives one. If it gives none, the node is shown again. */
type Target<Menu> = Goto<Menu> | ((input: string) => Goto<Menu> | void);

export interface MenuOption<Menu> {
  /** What to type, then any aliases. Without one, the option is numbered. */
  key?: string | readonly string[];
  desc?: Text;
  goto: Target<Menu>;
}

/** What a node gives. One with no way on is the end of the menu. */
export interface MenuNode<Menu> {
  text?: Text;
  /** What `help` shows here. */
  help?: Text;
  options?: readonly MenuOption<Menu>[];
  /** More options, shown a page at a time. */
  list?: readonly MenuOption<Menu>[];
  /** Ten unless given. */
  pageSize?: number;
  /** Takes any line that is not an option. */
  default?: Target<Menu>;
  /** The line is a password, so `input` is exactly as typed. */
  secret?: boolean;
}

/** An option as a player sees it. */
export interface ShownOption {
  readonly key: string;
  readonly desc: Text;
}
