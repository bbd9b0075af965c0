// Builds the package in the current folder. Starts clean, so that a deleted source leaves nothing behind.
// With --bundle, the JavaScript becomes a few files.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundlePackage } from './bundle-package.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const bundles = process.argv.includes('--bundle');

rmSync('dist', { recursive: true, force: true });
// `pnpm typecheck` checks every package as one program, far sooner than each build could.
const flags = [
  '--project',
  'tsconfig.build.json',
  '--noCheck',
  ...(bundles ? ['--emitDeclarationOnly'] : []),
];
execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
if (bundles) await bundlePackage('.', 'dist');
