import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { diskTree } from '../registry/disk-tree.ts';
import type { FileTree } from '../registry/tree.ts';

export interface WatchedTree extends FileTree {
  /** Whether any file or folder that was read through it has changed since. */
  hasChanged(): boolean;
}

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return '';
  }
}

/**
 * A folder on disk, without the folder `hidden`. Comparing what was read works on every file system,
 * which the operating system's watchers do not.
 */
export function watchedTree(dir: string, hidden: string): WatchedTree {
  const tree = diskTree(dir);
  const stamps = new Map<string, string>();
  const stamp = (path: string): string => {
    if (!stamps.has(path)) stamps.set(path, stampOf(join(dir, path)));
    return path;
  };
  const listings = new Map<string, ReturnType<FileTree['list']>>();
  return {
    list(folder) {
      const isShown = ([name]: [string, string]): boolean => resolve(dir, folder, name) !== resolve(hidden);
      const children = listings.get(folder) ?? new Map([...tree.list(stamp(folder))].filter(isShown));
      listings.set(folder, children);
      return children;
    },
    read: (path, maxBytes) => tree.read(stamp(path), maxBytes),
    readLink: tree.readLink,
    hasChanged: () => [...stamps].some(([path, known]) => stampOf(join(dir, path)) !== known),
  };
}
