import type { Command } from 'commander';

export function defineSharedWorkflowCommands(_program: Command): void {}
