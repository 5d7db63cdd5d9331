import type { AnyNode, Pattern, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import type { Binding } from './sites.js';

/** The variables and members that a pattern writes to. */
export function targetsOf(pattern: Pattern | null): Pattern[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) =>
        targetsOf(part.type === 'Property' ? part.value : part),
      );
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    default:
      return [pattern];
  }
}

export function namesIn(pattern: Pattern): string[] {
  return targetsOf(pattern).flatMap((target) => (target.type === 'Identifier' ? target.name : []));
}

export function isFunction(node: AnyNode): boolean {
  return /^(?:Function|ArrowFunction)(?:Declaration|Expression)$/.test(node.type);
}

/** Finds which declaration a name refers to, to the nearest function. */
export class Bindings {
  /** The names that are read but not declared, each with the line of its first use. */
  readonly free = new Map<string, number>();
  readonly #scopes = new Map<AnyNode, Map<string, Binding>>();

  constructor(program: Program) {
    const declare = (pattern: Pattern, path: AnyNode[]): void => {
      const depth = Math.max(0, path.findLastIndex(isFunction));
      const scope = this.#scopeOf(path[depth]!);
      const owner = nameOf(path[depth]!, path[depth - 1]);
      for (const name of namesIn(pattern)) if (!scope.has(name)) scope.set(name, { name, owner });
    };
    ancestor(program, {
      VariableDeclarator: (node, _, path) => declare(node.id, path),
      Function: (node, _, path) => node.params.forEach((param) => declare(param, path)),
    });
    ancestor(program, {
      Identifier: ({ name, loc }, _, path) => {
        if (!this.free.has(name) && !this.#find(name, path)) this.free.set(name, loc!.start.line);
      },
    });
  }

  /** What `name` means at the end of `path`. An undeclared name belongs to the top level. */
  resolve(name: string, path: readonly AnyNode[]): Binding {
    const binding = this.#find(name, path);
    if (binding) return binding;
    const top = this.#scopeOf(path[0]!);
    return top.set(name, { name, isGlobal: true }).get(name)!;
  }

  #find(name: string, path: readonly AnyNode[]): Binding | undefined {
    const scope = path.findLast((node) => this.#scopes.get(node)?.has(name));
    return scope && this.#scopeOf(scope).get(name);
  }

  #scopeOf(node: AnyNode): Map<string, Binding> {
    if (!this.#scopes.has(node)) this.#scopes.set(node, new Map());
    return this.#scopes.get(node)!;
  }
}

function nameOf(scope: AnyNode, parent: AnyNode | undefined): string | undefined {
  if (!parent) return undefined;
  const id =
    ('id' in scope && scope.id) ||
    ('key' in parent && parent.key) ||
    (parent.type === 'VariableDeclarator' && parent.id);
  return id && 'name' in id ? id.name : undefined;
}
