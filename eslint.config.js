import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, each with the folders it may import. */
const layers = {
  core: [],
  dialects: ['core'],
  notation: ['core'],
  laws: ['core', 'notation'],
  formats: ['core', 'notation'],
  script: ['core', 'dialects', 'notation', 'formats'],
  chart: ['core'],
  engine: ['core', 'notation', 'laws', 'formats', 'translate', 'chart'],
  store: ['core', 'notation', 'laws', 'formats', 'chart', 'engine', 'script', 'learn'],
  editor: ['core', 'notation', 'laws'],
  learn: ['core', 'notation', 'laws', 'formats'],
  translate: ['core', 'notation'],
  offline: [],
  cli: [],
};
const runInNode = ['core', 'dialects', 'notation', 'laws', 'formats', 'translate'];
const mayUseReact = ['chart', 'editor'];
const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

function layerRules([layer, allowed]) {
  const barred = [...Object.keys(layers), 'ui'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `Imports run one way: ${layer}/ may import ${allowed.join(', ') || 'no other folder'}.`,
    },
  ];
  if (!mayUseReact.includes(layer)) {
    patterns.push({ regex: '^react(-dom)?($|/)', message: `${layer}/ works without React.` });
  }
  const pageGlobals = ['window', 'document', 'location', 'history', 'localStorage', 'indexedDB'];
  return {
    files: [`src/${layer}/**`],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(runInNode.includes(layer) ? pageGlobals : [])],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/{ui,chart,editor}/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  Object.entries(layers).map(layerRules),
);
