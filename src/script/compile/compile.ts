import { parse } from 'acorn';
import type { Program } from 'acorn';
import MagicString from 'magic-string';
import { transform } from 'sucrase';
import { Bindings } from './bindings.js';
import { CompileError } from './errors.js';
import { unwrapModule } from './imports.js';
import type { Modules } from './imports.js';
import { instrument } from './instrument.js';
import type { Site } from './sites.js';

export interface Compiled {
  /** The body of an async function. Each line of the script is on the same line of it. */
  body: string;
  sites: Site[];
  /** The names that the script uses and does not declare, each with the line of its first use. */
  free: ReadonlyMap<string, number>;
}

/**
 * Compiles a TypeScript module to instrumented JavaScript. Types are dropped, not checked.
 *
 * @throws CompileError
 */
export function compile(source: string, modules: Modules): Compiled {
  const { javascript, program } = read(source.replace(/\r\n?/g, '\n').replace(/^#!.*/, ''));
  const code = new MagicString(javascript);
  const bindings = new Bindings(program);
  refuseNamespaces(source, bindings.free);
  const sites = instrument(program, code, bindings);
  const prelude = unwrapModule(program, code, modules);
  return { body: prelude + code.toString(), sites, free: bindings.free };
}

/** The type stripper drops a namespace whole, which would leave only a puzzling ReferenceError. */
function refuseNamespaces(source: string, free: Compiled['free']): void {
  for (const [, name] of source.matchAll(/^[ \t]*(?:export +)?namespace +([\w$]+)/gm)) {
    const line = free.get(name!);
    if (line)
      throw new CompileError(`A namespace cannot hold values. Make ${name} an object.`, line);
  }
}

function read(source: string): { javascript: string; program: Program } {
  try {
    const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
    const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
    return { javascript: code, program };
  } catch (error) {
    // Both parsers give the place as `loc`, and repeat it at the end of the message.
    const { message, loc } = error as Error & { loc?: { line: number } };
    if (!loc) throw error;
    throw new CompileError(message.replace(/\.? \(\d+:\d+\)$/, '.'), loc.line);
  }
}
