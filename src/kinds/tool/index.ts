import type { Kind } from '../../review/model.ts';
import { indexItem, toolCatalogs } from './catalog.ts';
import { discoverTools } from './discover.ts';
import type { ToolEntry } from './entry.ts';

const CATEGORIES = [
  'smart-home',
  'media',
  'homelab',
  'productivity',
  'developer',
  'utilities',
  'sports',
  'social',
  'other',
];

export const toolKind: Kind<ToolEntry> = {
  name: 'tool',
  categories: CATEGORIES,
  discover: discoverTools,
  rules: [],
  catalogItem: indexItem,
  catalogs: toolCatalogs,
};
