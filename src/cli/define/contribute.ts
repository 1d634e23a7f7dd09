import type { Command } from 'commander';

export function defineContributeCommands(_program: Command): void {}
