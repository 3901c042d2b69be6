// Makes dist/public/, which the portal serves. It reads the other packages' builds, so runs after tsc.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: [
    { in: 'src/play/main.ts', out: 'play' },
    { in: 'src/site/front.ts', out: 'front' },
    { in: 'src/site/help.ts', out: 'help' },
    { in: 'src/editor/main.ts', out: 'editor' },
    { in: 'src/page/theme.ts', out: 'theme' },
    'public/*',
  ],
  entryNames: '[name]',
  outdir: 'dist/public',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  minify: true,
  // Each script keeps its names to itself, since theme.js is not loaded as a module.
  format: 'iife',
  target: 'es2023',
  logLevel: 'warning',
});
