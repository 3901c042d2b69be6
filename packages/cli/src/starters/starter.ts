// What `mudlark new` makes of each kind. The files themselves are in templates/new/, where they are
// real code about something called "sample name".
import { SetupError } from '#protocol';
import type { GameSurvey, SetName } from './game-survey.js';
import { type Name, parseName } from './name.js';

export const KINDS = ['command', 'typeclass', 'script', 'menu', 'plugin'] as const;
export type Kind = (typeof KINDS)[number];

export interface Starter {
  /** Its folder in templates/new/. */
  readonly template: string;
  readonly name: Name;
  /** What else to replace in its files, besides the name. */
  readonly replacements?: Readonly<Record<string, string>> | undefined;
  /** The classes that it exports from commands/ or typeclasses/. */
  readonly classes: readonly string[];
  /** A command that must be put in one of the game's default cmdsets. */
  readonly command?: { className: string; file: string; set: SetName };
  /** What to type in the game, to see it work. */
  readonly tryIt: string;
}

/** Each has a template that turns it on. */
const BUNDLED_PLUGINS = new Map([
  ['softcode', 'help softcode'],
  ['frontierspace', 'help ship'],
]);

export const STARTERS: Record<Kind, (typed: string, game: GameSurvey) => Starter> = {
  command(typed, game) {
    const name = commandName(typed);
    const rival = game.command(name.key);
    if (rival) {
      const advice =
        rival.origin === 'Mudlark' ? 'To change it, add --override.' : 'Choose another name.';
      throw new SetupError(
        `"${name.key}" is already a command: ${rival.className}, in ${rival.origin}. ${advice}`,
      );
    }
    const className = `Cmd${name.pascal}`;
    const command = { className, file: `commands/${name.kebab}.ts`, set: 'character' } as const;
    return { template: 'command', name, classes: [className], command, tryIt: name.key };
  },

  typeclass(typed, { thing }) {
    const name = parseName(typed, { suffix: 'typeclass' });
    const tryIt = `create ${name.words}:${name.pascal}`;
    const from = thing?.origin.replace('typeclasses/', './').replace(/ts$/, 'js');
    const replacements = thing && { DefaultObject: thing.className, "'mudlark'": `'${from}'` };
    return { template: 'typeclass', name, replacements, classes: [name.pascal], tryIt };
  },

  script(typed) {
    const name = parseName(typed, { suffix: 'script' });
    const className = `${name.pascal}Script`;
    return { template: 'script', name, classes: [className], tryIt: `scripts me = ${className}` };
  },

  menu(typed, game) {
    const name = withFreeKey(parseName(typed, { suffix: 'menu' }), game);
    const className = `Cmd${name.pascal}Menu`;
    return {
      template: 'menu',
      name,
      classes: [`${name.pascal}Menu`, className],
      command: { className, file: `commands/${name.kebab}-menu.ts`, set: 'character' },
      tryIt: name.key,
    };
  },

  plugin(typed, game) {
    const given = parseName(typed, { suffix: 'plugin' });
    const joined = given.kebab.replaceAll('-', '');
    const bundled = BUNDLED_PLUGINS.get(joined);
    const name = bundled ? parseName(joined) : withFreeKey(given, game);
    if (!/^[a-z\d-]+$/.test(name.kebab))
      throw new SetupError(`A plugin's name can have only the letters a to z, not "${typed}".`);
    if (game.hasPlugin(name.kebab))
      throw new SetupError(`This game already has a plugin named "${name.kebab}".`);
    return { template: bundled ? joined : 'plugin', name, classes: [], tryIt: bundled ?? name.key };
  },
};

/** A subclass of a default command, which takes its place in the set that it came from. */
export function overrideStarter(typed: string, game: GameSurvey): Starter {
  const { key } = commandName(typed);
  const base = game.defaultCommand(key);
  if (!base) throw new SetupError(`There is no default command "${key}" to override.`);
  const rival = game.command(base.key);
  if (rival && rival.origin !== 'Mudlark')
    throw new SetupError(`"${key}" is already ${rival.className}, in ${rival.origin}. Edit that.`);

  const { className, set } = base;
  const name = { ...commandName(className), key: base.key };
  return {
    template: 'override',
    name,
    replacements: { CmdLook: className },
    classes: [className],
    command: { className, file: `commands/${name.kebab}.ts`, set },
    tryIt: base.key,
  };
}

function commandName(typed: string): Name {
  return parseName(typed, { prefix: 'cmd', suffix: 'command' });
}

/** The command of a new menu or plugin is only a way to try it, so it must hide no other. */
function withFreeKey(name: Name, game: GameSurvey): Name {
  return game.command(name.key) ? withFreeKey({ ...name, key: `try ${name.key}` }, game) : name;
}
