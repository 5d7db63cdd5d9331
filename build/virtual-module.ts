import type { Plugin } from 'vite';

export interface Generated {
  /** The module's default export. It must survive `JSON.stringify`. */
  value: unknown;
  /** The files that it was made from. The dev server makes it again when one changes. */
  sources: readonly string[];
}

/** A plugin that serves `virtual:<name>`, and makes it only when something imports it. */
export function virtualModule(
  name: string,
  generate: () => Generated | Promise<Generated>,
): Plugin {
  const id = `virtual:${name}`;
  return {
    name,
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(resolved) {
      if (resolved !== `\0${id}`) return undefined;
      const { value, sources } = await generate();
      for (const file of sources) this.addWatchFile(file);
      return `export default ${JSON.stringify(value)};`;
    },
  };
}
