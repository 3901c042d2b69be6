import { chmodSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SKIPPED } from './tools.js';

export default function setUp() {
  if (process.env.MUDLARK_TEST_NO_SKIPS && SKIPPED.length > 0)
    throw new Error(`No test may be skipped here, but this would skip ${SKIPPED.join(' And ')}`);
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), 'mudlark-test-')));
  // Under root, PostgreSQL runs as another user, who must be able to pass through.
  chmodSync(dir, 0o711);
  process.env.MUDLARK_TEST_DIR = dir;
}
