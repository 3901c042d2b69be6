// `mudlark/testing`: a whole game in the test's own process, with players who type and a clock that
// the test moves. It works with any test runner.
export { TEST_PASSWORD } from './harness.js';
export type { PluginModule } from '#server';
export type { TestClock } from './test-clock.js';
export {
  type ConnectOptions,
  type PlayerOptions,
  type RestartOptions,
  type TestGame,
  testGame,
} from './test-game.js';
export type { LogEntry } from './test-log.js';
export type { TestGameOptions } from './test-options.js';
export type { TestPlayer } from './test-player.js';
