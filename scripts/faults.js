// `npm run test:faults`: the fault test at length, on a new seed unless FAULT_SEED gives one.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const env = { FAULT_ROUNDS: '100', FAULT_SEED: String(randomInt(1_000_000)), ...process.env };
const command =
  'npm test -- --verbose test/slow/faults.test.ts --testPathIgnorePatterns /node_modules/';
process.exit(spawnSync(command, { env, shell: true, stdio: 'inherit' }).status ?? 1);
