import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** What ships in the site besides the modules of the page and its workers. */
const OTHER_FOLDERS = ['node_modules/z3-solver', 'node_modules/@fontsource-variable/inter'];
const FONT_LICENCE = 'src/ui/fonts/LICENSE.txt';

const folders = new Set(OTHER_FOLDERS);

/** Notes which packages a bundle draws on. Each worker's build needs its own. */
export function notePackages(): Plugin {
  return {
    name: 'note-packages',
    apply: 'build',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1];
        if (name && existsSync(`node_modules/${name}`)) folders.add(`node_modules/${name}`);
      }
    },
  };
}

/** Writes licences.txt, with the licence of everything that the site includes. */
export function licences(): Plugin {
  return {
    ...notePackages(),
    name: 'licences',
    generateBundle() {
      const sections = [...folders].sort().map(describePackage);
      sections.push(`Symbols from DejaVu Sans\n\n${readFileSync(FONT_LICENCE, 'utf8')}`);
      const source = sections.join(`\n\n${'='.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
}

function describePackage(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(?:licen[cs]e|thirdparty)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
