const REASONS: Record<string, string | undefined> = {
  ENOENT: 'No such file or folder was found.',
  ENOTDIR: 'No such file or folder was found.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EBUSY: 'Another program has it open.',
  ENOSPC: 'The disk is full.',
};

/** A plain sentence for a common error of the file system, such as `ENOENT`. For any other error, `undefined`. */
export function fileErrorReason(error: unknown): string | undefined {
  return REASONS[(error as { code?: string } | undefined)?.code ?? ''];
}
