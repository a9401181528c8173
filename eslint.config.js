import js from '@eslint/js';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** A folder may import only the folders before it. */
const LAYERS = [
  'text',
  'formats',
  'evaluate',
  'ngram',
  'transliterate',
  'mine',
  'retrieve',
  'translate',
  'experiment',
  'web',
  'cli',
];

const NODE_ONLY = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'This code also runs in a browser.',
};

const layerRules = LAYERS.slice(0, -1).map((layer, position) => {
  const later = {
    regex: `^(\\.\\./)+(${LAYERS.slice(position + 1).join('|')})/`,
    message: 'Imports point up the list of layers only.',
  };
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: layer === 'text' ? [later, NODE_ONLY] : [later] }],
    },
  };
});

export default tseslint.config(
  { ignores: ['dist', '.cache', 'out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    rules: {
      // With noUncheckedIndexedAccess, `!` is how a loop over a typed array says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Character classes here list Indic and Arabic combining marks on purpose.
      'no-misleading-character-class': 'off',
      'max-params': ['error', 5],
      'max-lines': ['error', { max: 300 }],
      eqeqeq: 'error',
    },
  },
  ...layerRules,
);
