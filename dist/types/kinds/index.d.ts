import type { Kind } from '../review/model.js';
import type { RuleInfo } from '../review/rule.js';
/** The built-in kinds. Codes come before the workflows that call them. */
export declare const KINDS: readonly Kind[];
/** Every rule once, in the order of their ids. */
export declare function allRules(): RuleInfo[];
