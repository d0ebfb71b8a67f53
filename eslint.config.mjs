import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns: patterns.map(([regex, message]) => ({ regex, message })) }],
});

const onlyPublic = ['/src/', 'A plugin imports only the public entry, as a stranger’s plugin would.'];
const otherPlugin = 'Reach another plugin through flow.plugin(name).';
const entries = ['plugins/{index,start,auto,script-*}.ts'];

export default tseslint.config(
  { ignores: ['dist', 'coverage', 'examples/built', '**/node_modules'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, filteringjs: 'readonly' } } },
  { files: ['**/*.cjs', '__tests__/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**', 'plugins/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },

  // Imports run one way: plugins, then dom, then core, then values.
  { files: ['src/values/*.ts'], rules: forbid(['^\\.\\./', 'values depends on nothing else.']) },
  { files: ['src/core/*.ts'], rules: forbid(['^\\.\\./(?!values/)', 'core depends only on values.']) },
  { files: ['src/dom/*.ts'], rules: forbid(['plugins', 'The flow knows no plugin.']) },
  { files: ['plugins/*/*.ts'], rules: forbid(onlyPublic, ['^\\.\\./(?!shared/|\\.\\./src$)', otherPlugin]) },
  { files: ['plugins/*.ts'], ignores: entries, rules: forbid(onlyPublic, ['^\\./(?!shared/)', otherPlugin]) },
  { files: entries, rules: forbid(onlyPublic) },
  {
    files: ['src/**', 'plugins/**'],
    ignores: ['plugins/shared/self-start.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'location', 'history', 'localStorage', 'Element', 'HTMLElement', 'Node'].map(
          (name) => ({
            name,
            message: 'Take it from the root: roots live in frames, shadow roots and other windows.',
          }),
        ),
      ],
    },
  },
);
