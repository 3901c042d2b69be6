import { rmSync } from 'node:fs';
import { SKIPPED } from './tools.js';

export default function tearDown() {
  rmSync(process.env.MUDLARK_TEST_DIR, { recursive: true, force: true, maxRetries: 5 });
  const rule = '!'.repeat(100);
  for (const what of SKIPPED) console.error(`\n${rule}\nSKIPPED ${what}\n${rule}`);
}
