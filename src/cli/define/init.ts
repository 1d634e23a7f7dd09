import type { Command } from 'commander';

export function defineInitCommand(_program: Command): void {}
