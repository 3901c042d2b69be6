// Preloaded into a test game's processes. They are detached, so they would outlive an interrupted run.
import { statSync } from 'node:fs';

const { TEST_RUNNER_PID, TEST_GAME_ROOT } = process.env;

setInterval(() => {
  try {
    process.kill(Number(TEST_RUNNER_PID), 0);
    statSync(TEST_GAME_ROOT);
  } catch {
    process.exit(1);
  }
}, 1_000).unref();
