import { type Book, bytesOf } from '../book.js';
import { fileExtensionOf } from '../package/content-types.js';
import { openPackage, type Package } from '../package/open-package.js';
import { pivotProblems } from '../pivots/pivot-problems.js';
import { sdkProblems } from './open-xml-sdk.js';
import { packageProblems } from './package-checks.js';
import { listProblems, type Problem, unreadable } from './problem.js';

/** Everything that the Open XML SDK and the package checks find wrong with a workbook. */
export async function validate(book: Book): Promise<Problem[]> {
  const bytes = await bytesOf(book);
  let opened: Package;
  let extension: string;
  try {
    opened = await openPackage(bytes);
    extension = fileExtensionOf(opened);
  } catch (error) {
    return [unreadable(undefined, error)];
  }
  return [...packageProblems(opened), ...pivotChecks(opened), ...(await sdkProblems(bytes, extension))];
}

function pivotChecks(opened: Package): Problem[] {
  try {
    return pivotProblems(opened);
  } catch (error) {
    return [unreadable(undefined, error)];
  }
}

/** Returns the workbook's bytes. Throws with the list of problems if it has any. */
export async function expectValid(book: Book): Promise<Uint8Array> {
  const bytes = await bytesOf(book);
  failOn(await validate(bytes), 'The workbook is not valid');
  return bytes;
}

/** `expectValid` for many workbooks, using every core. The error names each bad one by its index or key. */
export async function expectAllValid(books: readonly Book[] | Record<string, Book>): Promise<Uint8Array[]> {
  const results = await Promise.all(
    Object.entries<Book>(books).map(async ([name, book]) => {
      const bytes = await bytesOf(book);
      return { name, bytes, problems: await validate(bytes) };
    }),
  );
  if (results.length === 0) throw new Error('There are no workbooks to validate.');
  const reports = results
    .filter(({ problems }) => problems.length > 0)
    .map(({ name, problems }) => `Workbook ${name} is not valid:\n${listProblems(problems)}`);
  if (reports.length > 0) throw new Error(reports.join('\n'));
  return results.map(({ bytes }) => bytes);
}

/** Returns an edited workbook's bytes. Throws if it has a problem that its original does not have. */
export async function expectNoNewProblems(book: Book, original: Book): Promise<Uint8Array> {
  const bytes = await bytesOf(book);
  const problems = await validate(bytes);
  if (problems.length === 0) return bytes;

  // An edit can move an element or number a part anew, so problems are counted by kind of part and message.
  const keyOf = ({ part, message }: Problem) => `${part?.replace(/\d+(?=\.)/, '')} ${message}`;
  const allowed = new Map<string, number>();
  for (const key of (await validate(original)).map(keyOf)) allowed.set(key, (allowed.get(key) ?? 0) + 1);
  const added = problems.filter((problem) => {
    const left = allowed.get(keyOf(problem)) ?? 0;
    allowed.set(keyOf(problem), left - 1);
    return left <= 0;
  });
  failOn(added, 'The workbook has problems that its original does not');
  return bytes;
}

function failOn(problems: Problem[], heading: string): void {
  if (problems.length > 0) throw new Error(`${heading}:\n${listProblems(problems)}`);
}
