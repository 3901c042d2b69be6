import type { Engine } from './engine.js';
import type { Game } from './game.js';

// Apart from game.ts, so that the classes which Game is built from can use it without importing Game.
const engines = new WeakMap<Game, Engine>();

export function attachEngine(game: Game, engine: Engine): void {
  engines.set(game, engine);
}

/** The framework's way in to the parts behind a game. */
export function engineOf(game: Game): Engine {
  const engine = engines.get(game);
  if (!engine) throw new Error('There is no game yet. It cannot be used in a field initialiser.');
  return engine;
}
