import js from '@eslint/js';
import tsdoc from 'eslint-plugin-tsdoc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', 'temp', 'docs/.vitepress/{cache,.temp}']),
  // These have a configuration of their own, which their tests run.
  globalIgnores(['examples/definitely-typed', 'examples/jsdoc']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['docs/.vitepress/theme/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    plugins: { tsdoc },
    rules: {
      'tsdoc/syntax': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: true }],
      // `{}` is a deliberate type here: every value but null and undefined.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }],
    },
  },
  {
    // Type tests pass `any`, `{}` and `Function` on purpose, and their declarations exist only to be checked.
    files: ['test-d/**', 'test/**/*.{ts,cts,mts}'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-wrapper-object-types': 'off',
    },
  },
);
