import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BROWSER_PACKAGES = ['react', 'react-*', 'zustand', 'plotly.js', 'katex'];
const PAGE_GLOBALS = ['window', 'document', 'localStorage', 'location', 'navigator'];
const NODE_GLOBALS = ['process', 'Buffer'];

/** Keeps a layer from what its platform lacks. `.dependency-cruiser.js` holds the layers' order. */
function layer(name, { packages, names }) {
  const patterns = [{ group: packages, message: `src/${name} runs without this package.` }];
  return {
    files: [`src/${name}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...names],
    },
  };
}

const portable = {
  packages: ['node:*', ...BROWSER_PACKAGES],
  names: [...PAGE_GLOBALS, ...NODE_GLOBALS],
};

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  ...['numerics', 'scenario', 'catalogue', 'worker'].map((name) => layer(name, portable)),
  layer('ui', { packages: ['node:*'], names: NODE_GLOBALS }),
  layer('cli', { packages: BROWSER_PACKAGES, names: PAGE_GLOBALS }),
);
