import parser from '@typescript-eslint/parser';
import * as expectType from 'eslint-plugin-expect-type';

export default [
  {
    files: ['types/**/*-tests.ts'],
    languageOptions: { parser, parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'expect-type': expectType },
    rules: { 'expect-type/expect': 'error' },
  },
];
