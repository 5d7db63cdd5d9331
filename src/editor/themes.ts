import type { editor } from 'monaco-editor/editor';

/** A light and a dark colour, each with a contrast of 4.5 or more on a marked line. */
type Pair = readonly [light: string, dark: string];

const TOKENS: Record<string, Pair> = {
  comment: ['#59636e', '#a0aab8'],
  keyword: ['#6d28d9', '#c9b3ff'],
  operator: ['#6d28d9', '#c9b3ff'],
  string: ['#0b6b3a', '#86dba6'],
  regexp: ['#0b6b3a', '#86dba6'],
  number: ['#9a3f06', '#f7b977'],
  type: ['#0b5cad', '#8cc4ff'],
  delimiter: ['#3d4651', '#c5ccd6'],
};

const COLOURS: Record<string, Pair> = {
  'editor.background': ['#ffffff', '#181c27'],
  'editor.foreground': ['#1c2128', '#e6eaf0'],
  'editorLineNumber.foreground': ['#656f7b', '#8d97a5'],
  'editorLineNumber.activeForeground': ['#1c2128', '#e6eaf0'],
  'editorLineNumber.dimmedForeground': ['#656f7b', '#8d97a5'],
  'editor.placeholder.foreground': ['#656f7b', '#8d97a5'],
};

/** Defines the two themes, and keeps to the one that the root element's `data-theme` names. */
export function followPageTheme(editors: typeof editor): void {
  for (const side of [0, 1] as const) {
    editors.defineTheme(side ? 'lab-dark' : 'lab-light', {
      base: side ? 'vs-dark' : 'vs',
      inherit: true,
      rules: Object.entries(TOKENS).map(([token, pair]) => ({ token, foreground: pair[side] })),
      colors: Object.fromEntries(Object.entries(COLOURS).map(([part, pair]) => [part, pair[side]])),
    });
  }
  const root = document.documentElement;
  const apply = (): void =>
    editors.setTheme(root.dataset.theme === 'dark' ? 'lab-dark' : 'lab-light');
  new MutationObserver(apply).observe(root, { attributeFilter: ['data-theme'] });
  apply();
}
