import { statSync } from 'node:fs';
import { codeOf, StorekeepError } from '../util/errors.ts';
import { readLimited } from './disk-tree.ts';
import { Fault } from './fault.ts';
import { inMebibytes, LIMITS } from './limits.ts';
import { type SourceFile, toSourceFile } from './source-file.ts';

/** Passes on a file that has no fault, and turns a fault into an error that names the file, line and cause. */
export function usable(file: SourceFile): SourceFile {
  const fault =
    file.fault ?? (file.binary && new Fault('encoding', 'is not UTF-8 or UTF-16 text', 'Save it as UTF-8.'));
  if (!fault) return file;
  const line = fault.offset > 0 ? ` (line ${file.text.slice(0, fault.offset).split('\n').length})` : '';
  throw new StorekeepError(`${file.path} ${fault.cause}${line}.`, fault.hint);
}

/** Reads a file that the user named, however it was saved. */
export function readInput(path: string, isJson?: boolean): SourceFile {
  let bytes: Uint8Array | undefined;
  try {
    if (!statSync(path).isFile()) throw new StorekeepError(`${path} is not a file.`);
    bytes = readLimited(path, LIMITS.fileBytes);
  } catch (error) {
    if (error instanceof StorekeepError) throw error;
    const code = codeOf(error);
    throw new StorekeepError(code === 'ENOENT' ? `${path} does not exist.` : `${path} cannot be read (${code}).`);
  }
  if (!bytes) throw new StorekeepError(`${path} is larger than the limit of ${inMebibytes(LIMITS.fileBytes)}.`);
  return usable(toSourceFile(path, bytes, isJson));
}
