import type { FileChanges } from '../registry/overlay-tree.js';
import type { Registry } from './model.js';
export interface Repair {
    file: string;
    /** The ids of the rules repaired, and `encoding` if the file is saved anew as plain UTF-8. */
    fixed: string[];
}
/** Works out the safe repairs, of the files in `only` if it is given. Line ends and layout stay as they are. */
export declare function planRepairs(registry: Registry, only?: ReadonlySet<string>): {
    repairs: Repair[];
    changes: FileChanges;
};
