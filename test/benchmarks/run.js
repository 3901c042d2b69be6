// `npm run bench [-- NAME...]`: the figures in docs/performance.md. Real processes, on loopback.
import { readFileSync, rmSync } from 'node:fs';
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

/** Linux's count of the time that a virtual machine was kept waiting, and of all its time. */
function ticks() {
  const counts = readFileSync('/proc/stat', 'utf8').match(/\d+/g).slice(0, 8).map(Number);
  return [counts[7], counts.reduce((sum, count) => sum + count)];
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
      const before = ticks();
      await BENCHMARKS[name](report);
      const [stolen, all] = ticks().map((count, at) => count - before[at]);
      report('CPU time taken away by the host', `${Math.round((100 * stolen) / all)}%`);
      await cleanUp();
    }
  }
} finally {
  await finish();
}
