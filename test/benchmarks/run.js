// `npm run bench [-- NAME...]`: the figures in docs/performance.md. Real processes, on loopback.
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import setUp from '../support/global-setup.js';

// The support files read where their folder is as they are imported.
setUp();
const dir = process.env.MUDLARK_TEST_DIR;
const BENCHMARKS = {
  ...(await import('./players.js')).default,
  ...(await import('./worlds.js')).default,
  ...(await import('./soak.js')).default,
};
const { cleanUp } = await import('./stage.js');

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));

function report(measure, figure, target, isMet) {
  const verdict = target ? `  (${isMet ? 'meets' : 'MISSES'}: ${target})` : '';
  console.log(`  ${measure.padEnd(46)}${figure}${verdict}`);
  if (target && !isMet) process.exitCode = 1;
}

async function finish() {
  await cleanUp();
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
}

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => finish().finally(() => process.exit(1)));

try {
  if (unknown) {
    console.error(`There is no benchmark "${unknown}". Try: ${Object.keys(BENCHMARKS).join(' ')}`);
    process.exitCode = 1;
  } else {
    console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
    for (const name of names) {
      console.log(name);
      await BENCHMARKS[name](report);
      await cleanUp();
    }
  }
} finally {
  await finish();
}
