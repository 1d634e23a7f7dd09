import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';
import { compareText } from './text.ts';

const VERSION =
  /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})(?:\.(0|[1-9]\d{0,8}))?(-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i;

/** `major.minor[.patch][-pre][+build]` as a full semantic version, or undefined for anything else. */
export function toSemver(version: string): string | undefined {
  const [, major, minor, patch = '0', pre = ''] = VERSION.exec(version) ?? [];
  if (major === undefined) return undefined;
  return valid(`${major}.${minor}.${patch}${pre}`, { loose: true }) ?? undefined;
}

/** Version order, in which 1.10 follows 1.9. What is not a version comes first. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [toSemver(a), toSemver(b)];
  if (first && second) return compare(first, second) || compareText(a, b);
  return Number(Boolean(first)) - Number(Boolean(second)) || compareText(a, b);
}
