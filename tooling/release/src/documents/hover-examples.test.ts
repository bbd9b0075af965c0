import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { run } from '../shell.js';
import { coreMethods, userExports } from './hover-examples.js';
import { compile } from './pages.js';

/** Classes, constants, and functions that only list or recognise things, such as `tablesOf` and `isLink`. */
const NEEDS_NONE = /^[A-Z]|^is[A-Z]|(Of|At)$/;
/** It has examples for some functions only, as it has dozens of one-liners. */
const WITH_SOME = 'a1';

it('has an example for each main function', () => {
  const main = userExports.filter(({ name, folder }) => !NEEDS_NONE.test(name) && folder !== WITH_SOME);
  expect(main.length).toBeGreaterThan(70);
  expect(main.filter(({ example }) => !example).map(({ name }) => name)).toEqual([]);
});

it('compiles and runs every example, and saves the workbook after it', async () => {
  const examples = [...userExports, ...coreMethods].filter(({ example }) => example);
  const imports = new Map(userExports.map(({ name, from }) => [name, from]));
  // One program, as a process for each example would take a minute.
  const program = [
    "import { readFile, writeFile } from 'node:fs/promises';",
    "import { createServer } from 'node:http';",
    "import { exampleContext } from './context.js';",
    ...Array.from(imports, ([name, from]) => `import { ${name} } from '${from}';`),
    ...examples.map(
      ({ name, folder = 'core', example }) => `try {
        const { book, sheet, archive, bytes, upload, password, cursor, response } = await exampleContext('${folder}');
        { ${example} }
        await book.toBytes();
        console.log('Ran ${name}');
      } catch (error) {
        console.log('Failed ${name}:', String(error));
      }`,
    ),
  ];
  const context = readFileSync(new URL('example-context.fixture.ts', import.meta.url), 'utf8');
  const folder = await compile('hover-examples', { 'context.ts': context, 'main.ts': program.join('\n') });
  const printed = await run(folder, process.execPath, 'main.js');
  expect(printed.match(/^(Ran|Failed) .*/gm)).toEqual(examples.map(({ name }) => `Ran ${name}`));
});
