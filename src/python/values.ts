import { Flow } from './flow.ts';
import { references } from './references.ts';
import { GAP, texts } from './texts.ts';
import type { Node, Tree } from './tree.ts';

/** What the expressions of one file may be. */
export class Values {
  readonly flow: Flow;
  /** Dotted library names, such as `os.system`. */
  readonly references: (node: Node) => string[];
  private readonly resolve: (node: Node) => string[];

  constructor(tree: Tree) {
    this.flow = new Flow(tree);
    this.references = references(tree, this.flow);
    this.resolve = texts(this.flow);
  }

  /** At least one text: a bare gap when nothing is known. */
  texts(node: Node | undefined): string[] {
    const found = node ? this.resolve(node) : [];
    return found.length ? found : [GAP];
  }
}

/** A pattern for whole dotted names, from alternatives set apart by spaces. A `.` or `()` stands for itself. */
export function names(alternatives: string): RegExp {
  const escaped = alternatives.trim().replaceAll('.', '\\.').replaceAll('()', '\\(\\)').replaceAll('*', '\\w*');
  return new RegExp(`^(?:${escaped.replace(/\s+/g, '|')})$`);
}
