// The plugin that a scratch copy is given. It runs in that copy's server.
import { definePlugin, type Game, type Plugin } from '#core';
import { isAlive } from '#protocol';
import { castOf } from './cast.js';

export interface Stage {
  readonly players: number;
  readonly tag: string;
  readonly passwordHash: string;
  /** The process that is running the benchmark. The copy does not outlive it. */
  readonly runner: number;
}

export function stagePlugin(stage: Stage): Plugin {
  return definePlugin({
    name: 'mudlark-bench',
    events: {
      start(_, game) {
        build(game, stage);
        setInterval(() => isAlive(stage.runner) || game.requestShutdown(), 1_000);
      },
    },
  });
}

function build({ accounts, objects, typeclasses }: Game, stage: Stage): void {
  const { passwordHash } = stage;
  for (const role of castOf(stage.players, stage.tag)) {
    if (accounts.named(role.name)) continue;
    let [west] = objects.named(role.west);
    if (!west) {
      west = objects.create(typeclasses.room, { key: role.west });
      const east = objects.create(typeclasses.room, { key: role.east });
      objects.create(typeclasses.exit, { key: 'east', location: west, destination: east });
      objects.create(typeclasses.exit, { key: 'west', location: east, destination: west });
    }
    const character = accounts.create({ key: role.name, passwordHash }).createCharacter();
    character.lastLocation = west;
    objects.create(typeclasses.object, { key: role.item, location: character });
  }
}
