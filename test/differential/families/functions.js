import { uses } from '../compare.js';

const functions = [
  ...['() => void', '(a: 1, b?: 2) => 3', '(this: Date, a: 1) => Promise<2>', '(a: 1, b: 2, ...c: 3[]) => never'],
  ...['(...all: any[]) => any', '(value: unknown) => value is string', '<T extends object>(a: T) => T[]', 'never'],
  ...['{ (a: 1): 1; (a: 2, b: 3): 2 }', '((a: 1) => unknown) & { label: string }', '(...all: [1] | [2, 3]) => 0'],
];
const takingOne = functions.filter((f) => f !== '() => void');
const instances = ['Account', 'Date', '{ a?: 1 }', 'Account | Date', 'string', 'any', 'unknown', 'never'];
const missing = "Violation<'the function has no parameter at this position', '1'>";

/** @type {import('../compare.js').Family} */
export default {
  types: ['Asyncify', 'SetReturnType', 'SetParameterType', 'AbstractClass', 'Class'],
  page: 'docs/functions.md',
  declarations: `
    declare class Account { private secret: string; balance(): number }
    type Parts<C> = C extends { prototype: infer Prototype } & (abstract new (...args: infer Args) => infer Instance)
      ? [Prototype, Args, Instance, C extends new (...args: never) => unknown ? 'concrete' : 'abstract']
      : 'no class';`,
  pool: [
    ...uses('Asyncify', [...functions, 'unknown']),
    ...uses('SetReturnType', [...functions, '(() => 1) | ((a: 1) => 2)'], ["'r'", 'any', 'never', 'void']),
    ...uses('SetParameterType', takingOne, ["{ 0: 'x' }", '{ 0: any }', '{}', '[]', "['x', ...'y'[]]", "'x'[]"]),
    ...uses(
      'SetParameterType',
      ['(a: 1, b?: 2) => 3', '(a: 1, b: 2, ...c: 3[]) => 0', 'any'],
      ["['x']", "readonly ['x', 'y']", "{ 1: 'y' }", "{ 0?: 'x' }", "{ 0: 'x' } | { 1: 'y' }", "Record<number, 'x'>"],
    ),
    "SetParameterType<(a: 1, ...b: 2[]) => 0, { 1: 'y' }>",
    ...['Class', 'AbstractClass']
      .flatMap((type) => [...uses(type, instances), ...uses(type, instances, ['[]', '[a: 1, b?: 2]'])])
      .map((use) => `Parts<${use}>`),
  ],
  differences: [
    {
      reason: 'A readonly rest parameter is a parameter list like any other.',
      cases: [
        ['SetReturnType<(...all: readonly 1[]) => 0, 1>', '(...all: readonly 1[]) => 1', '(...all: never) => 1'],
        [
          'Asyncify<(...all: readonly 1[]) => 0>',
          '(...all: readonly 1[]) => Promise<0>',
          '(...all: never) => Promise<0>',
        ],
      ],
    },
    {
      reason: '`this: any` allows the same calls as no `this`.',
      cases: [['ThisParameterType<SetReturnType<(this: any) => 0, 1>>', 'unknown', 'any']],
    },
    {
      reason: 'Each function of a union keeps its own result.',
      cases: [
        ['ReturnType<Extract<Asyncify<(() => 1) | ((a: 1) => 2)>, () => unknown>>', 'Promise<1>', 'Promise<1 | 2>'],
      ],
    },
    {
      reason: 'No replacement is ignored, and none is applied at another position.',
      cases: [
        ["SetParameterType<(a: 1) => 0, { 1: 'y' }>", missing, '(a: 1) => 0'],
        ["SetParameterType<(a: 1) => 0, { '0': 'x' }>", "(a: 'x') => 0", '(a: 1) => 0'],
        ["SetParameterType<(...all: 1[]) => 0, ['x']>", "(...all: 'x'[]) => 0", '(...all: 1[]) => 0'],
        [
          "SetParameterType<(a?: 1, ...b: 2[]) => 0, { 0: 'x'; 1: 'y' }>",
          "(a?: 'x', ...b: 'y'[]) => 0",
          "(a?: 'x', ...b: 'x'[]) => 0",
        ],
        [
          "SetParameterType<(...all: [...1[], 2]) => 0, { 0: 'x' }>",
          "(...all: [...'x'[], 2]) => 0",
          "(...all: [...'x'[], 'x']) => 0",
        ],
      ],
    },
  ],
};
