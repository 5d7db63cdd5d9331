import type * as Js from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type MagicString from 'magic-string';
import { isFunction, namesIn, targetsOf } from './bindings.js';
import type { Bindings } from './bindings.js';
import { isNeverMultiset, isRepeatable, isShortCircuited, receiversOf, useOf } from './shapes.js';
import { HOOKS } from './sites.js';
import type { Site } from './sites.js';

type Path = readonly Js.AnyNode[];
type Loop = Extract<Js.AnyNode, { type: `${'For' | 'While' | 'DoWhile'}${string}` }>;

const STORING = new Set(['=', '??=', '||=', '&&=']);

/**
 * Adds calls to the runtime's hooks to `code`, without adding a line or changing what it does.
 *
 * @returns The sites that those calls are numbered by.
 */
export function instrument(program: Js.Program, code: MagicString, bindings: Bindings): Site[] {
  const instrumenter = new Instrumenter(code, bindings);
  // Children come first, so each wrapping goes outside those made before it.
  fullAncestor(program, (node, _, path) => instrumenter.visit(node, path));
  return instrumenter.sites;
}

class Instrumenter {
  readonly sites: Site[] = [];
  readonly #code: MagicString;
  readonly #bindings: Bindings;

  constructor(code: MagicString, bindings: Bindings) {
    this.#code = code;
    this.#bindings = bindings;
  }

  visit(node: Js.AnyNode, path: Path): void {
    if (isFunction(node)) return this.#function(node as Js.Function, path);
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
      case 'StaticBlock':
        return this.#markLines(node.body);
      case 'SwitchCase':
        return this.#markLines(node.consequent);
      case 'ThrowStatement':
        return this.#wrap(node.argument, ` (${HOOKS}.line = ${lineOf(node)}, `, ')');
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.#loop(node, path);
      case 'VariableDeclarator':
        return this.#declarator(node, path);
      case 'AssignmentExpression':
        return this.#assignment(node, path);
      case 'PropertyDefinition':
        return this.#field(node);
      case 'CallExpression':
        return this.#call(node, path);
      default:
    }
  }

  #markLines(statements: readonly Js.AnyNode[]): void {
    for (const statement of statements) {
      this.#code.prependRight(statement.start, `${HOOKS}.line = ${lineOf(statement)}; `);
    }
  }

  #function(node: Js.Function, path: Path): void {
    const parent = path.at(-2)!;
    const binds = node.params.flatMap((param) => this.#binds(param, 'argument', path, true));
    const mark = `/*lab:${this.sites.length}*/`;
    const enter = this.#hook({
      kind: 'enter',
      line: lineOf(node),
      text: this.#text(parent.type === 'CallExpression' ? parent : node),
      source: this.#text(node),
    });
    const calls = [`${mark}${enter}()`, ...binds].join(', ');
    if (node.expression) this.#wrap(node.body, `(${calls}, `, ')');
    else this.#code.appendLeft(node.body.start + 1, `${calls};`);
  }

  #loop(node: Loop, path: Path): void {
    const calls = [`${HOOKS}.tick(${lineOf(node)})`];
    if (node.type === 'ForOfStatement') {
      const { left } = node;
      const pattern = left.type === 'VariableDeclaration' ? left.declarations[0]!.id : left;
      calls.push(...this.#binds(pattern, `next of ${this.#text(node.right)}`, path));
    }
    this.#wrap(node.body, `{${calls.join(', ')}; `, '}');
  }

  #declarator(node: Js.VariableDeclarator, path: Path): void {
    const { kind } = path.at(-2) as Js.VariableDeclaration;
    if (!node.init || kind.endsWith('using')) return;
    if (node.id.type === 'Identifier' && isNeverMultiset(node.init)) return;
    const binds = this.#binds(node.id, this.#text(node.init), path);
    // One more declarator, which declares nothing, fits wherever a declaration does.
    if (binds.length > 0) this.#code.appendLeft(node.end, `, {} = (${binds.join(', ')}, 0)`);
  }

  #assignment(node: Js.AssignmentExpression, path: Path): void {
    if (!STORING.has(node.operator)) return;
    const { left, right } = node;
    const text = this.#text(right);
    if (left.type === 'Identifier') {
      const binding = this.#bindings.resolve(left.name, path);
      const hook = this.#hook({ kind: 'assign', line: lineOf(node), text, binding });
      this.#wrap(node, ` ${hook}(${left.name}, `, ')');
    } else if (left.type === 'MemberExpression') {
      if (!isNeverMultiset(right)) this.#store(node, this.#memberCall(left, right));
    } else {
      const members = targetsOf(left)
        .filter((target) => target.type === 'MemberExpression' && isRepeatable(target))
        .map((target) => {
          const call = this.#memberCall(target as Js.MemberExpression, right);
          return `${HOOKS}.holds(${this.#inline(target)}) && ${call}`;
        });
      const calls = [...this.#binds(left, text, path), ...members];
      this.#wrap(node, ` ${HOOKS}.first(`, `, ${calls.join(', ')})`);
    }
  }

  #field({ key, value, computed }: Js.PropertyDefinition): void {
    if (!value || computed || isNeverMultiset(value)) return;
    const name = this.#text(key);
    const hook = this.#memberHook(key, `this.${name}`, value, false);
    this.#store(value, `${hook}(this, ${JSON.stringify(name)})`);
  }

  /** Makes `call` only if `node` gives a multiset, so that no other store evaluates anything twice. */
  #store(node: Js.Node, call: string): void {
    this.#wrap(node, ` ${HOOKS}.first(${HOOKS}.holds((`, `)) ? ${call} : ${HOOKS}.held)`);
  }

  #memberCall(target: Js.MemberExpression, value: Js.AnyNode): string {
    const { object, property, computed } = target;
    if (!isRepeatable(target)) {
      return `${this.#memberHook(target, this.#text(target), value, false)}()`;
    }
    const hook = this.#memberHook(target, this.#text(computed ? object : target), value, computed);
    const key = computed ? this.#inline(property) : JSON.stringify(this.#text(property));
    return `${hook}(${this.#inline(object)}, ${key})`;
  }

  #memberHook(place: Js.Node, target: string, value: Js.AnyNode, isComputed: boolean): string {
    const text = this.#text(place);
    const [receiver] = receiversOf(value);
    return this.#hook({
      kind: 'member',
      line: lineOf(place),
      text,
      target,
      isComputed,
      isUpdate: receiver !== undefined && this.#text(receiver) === text,
      operation: this.#text(value),
    });
  }

  #call(node: Js.CallExpression, path: Path): void {
    const { callee } = node;
    const method = callee.type === 'MemberExpression' ? callee : undefined;
    let receiver: number | undefined;
    if (method && method.object.type !== 'Super' && !isShortCircuited(method.object)) {
      const text = this.#text(method.object);
      if (text === 'Math') return;
      receiver = this.sites.length;
      const hook = this.#hook({ kind: 'receiver', line: lineOf(node), text });
      this.#wrap(method.object, ` ${hook}((`, '))');
    }
    const [first] = callee.type === 'Identifier' && callee.name === 'show' ? node.arguments : [];
    if (first && first.type !== 'SpreadElement') {
      const hook = this.#hook({ kind: 'shown', line: lineOf(first), text: this.#text(first) });
      this.#wrap(first, ` ${hook}((`, '))');
    }
    if (isShortCircuited(node) && path.at(-2)!.type !== 'ChainExpression') return;
    const hook = this.#hook({
      kind: 'call',
      line: lineOf(method?.property ?? node),
      text: this.#text(node),
      use: useOf(path),
      receiver,
    });
    this.#wrap(node, ` ${hook}(`, ')');
  }

  /** A call for each variable of `pattern`, to report its value. */
  #binds(pattern: Js.Pattern, text: string, path: Path, isArgument = false): string[] {
    return namesIn(pattern).map((name) => {
      const binding = this.#bindings.resolve(name, path);
      const line = lineOf(pattern);
      return `${this.#hook({ kind: 'bind', line, text, binding, isArgument })}(${name})`;
    });
  }

  #hook(site: Site): string {
    return `${HOOKS}[${this.sites.push(site) - 1}]`;
  }

  #wrap(node: Js.Node, before: string, after: string): void {
    this.#code.prependRight(node.start, before).appendLeft(node.end, after);
  }

  #text(node: Js.Node): string {
    return this.#code.original.slice(node.start, node.end);
  }

  /** A repeatable expression again, on one line. */
  #inline(node: Js.AnyNode): string {
    switch (node.type) {
      case 'MemberExpression': {
        const [object, key] = [this.#inline(node.object), this.#inline(node.property)];
        return node.computed ? `(${object})[${key}]` : `(${object}).${key}`;
      }
      case 'BinaryExpression':
        return `(${this.#inline(node.left)} ${node.operator} ${this.#inline(node.right)})`;
      default:
        return this.#text(node).replace(/\\\n/g, '');
    }
  }
}

function lineOf(node: Js.Node): number {
  return node.loc!.start.line;
}
