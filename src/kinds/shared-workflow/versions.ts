import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';
import { compareText } from '../../util/text.ts';

const VERSION = /^(\d{1,9})\.(\d{1,9})(?:\.(\d{1,9}))?(-[\w.-]+)?(?:\+[\w.-]+)?$/;

/** `major.minor[.patch][-pre][+build]` as a full semantic version, or undefined for anything else. */
export function toSemver(version: string): string | undefined {
  const [, major, minor, patch = '0', pre = ''] = VERSION.exec(version.trim()) ?? [];
  if (major === undefined) return undefined;
  return valid(`${Number(major)}.${Number(minor)}.${Number(patch)}${pre}`, { loose: true }) ?? undefined;
}

/** Version order, in which 1.10 follows 1.9. What is not a version comes first. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [toSemver(a), toSemver(b)];
  if (first && second) return compare(first, second) || compareText(a, b);
  return Number(Boolean(first)) - Number(Boolean(second)) || compareText(a, b);
}
