import { fileErrorReason } from '@cellwright/package-reader';

/** Wrong arguments, as opposed to a wrong file. */
export class Misuse extends Error {}

/** Messages quote files, and a terminal would obey control characters from them. */
export function lineOf(text: string): string {
  return `${text.replace(/\r?\n/g, ' ').replace(/\p{Cc}/gu, '\ufffd')}\n`;
}

/** A library's message, with the command's flags in place of its options. */
export function withFlags(message: string): string {
  return message
    .replace(
      /(?:the|convert) option "?(encoding|separator|locale|dateOrder)"?/g,
      (_, name: string) => `--${name.replace('O', '-o')}`,
    )
    .replace(/ If you trust the file, raise max\w+\./, '');
}

export function messageOf(error: unknown): string {
  const { path, message } = error as NodeJS.ErrnoException;
  const reason = fileErrorReason(error);
  return reason ? `${path ? `${path}: ` : ''}${reason}` : withFlags(message ?? String(error));
}

/** Runs some work on a file, and starts the message of any error with its name. */
export async function about<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    const message = messageOf(cause);
    if (cause instanceof Misuse || (cause as Error).name === 'AbortError' || message.startsWith(name))
      throw cause;
    throw new Error(`${name}: ${message}`, { cause });
  }
}
