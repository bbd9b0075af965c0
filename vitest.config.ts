import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Tests run on source, and may use any package, whatever its layer.
  resolve: {
    alias: [
      { find: '#platform', replacement: fromRoot('packages/core/src/platform/node.ts') },
      { find: '@cellwright/testing', replacement: fromRoot('tooling/testing/src/index.ts') },
      { find: /^@cellwright\/([\w-]+)\/(\w+)$/, replacement: fromRoot('packages/$1/src/$2.ts') },
      { find: /^@cellwright\/([\w-]+)$/, replacement: fromRoot('packages/$1/src/index.ts') },
    ],
  },
  test: {
    root: process.cwd(),
    exclude: ['**/node_modules/**', '**/dist/**'],
    // Loading the sources again for each file takes minutes in all. A package that needs it passes --isolate.
    isolate: false,
    // LibreOffice and the validator are slow to start on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
