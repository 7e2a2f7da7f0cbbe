import { asItIs, inTurn, repeatedUse } from '../repeated-use.js';

/** @typedef {import('../repeated-use.js').Row} Row */

const special = ['any', 'never', 'unknown', "'#'", '{ #: 1 }', "'#' | 0", "'#'[]"];
/** @param {string} wanted */
const isOnly = (wanted) =>
  inTurn(...special.map((type) => /** @type {[string[], boolean]} */ ([[type], type === wanted])));

/** @type {Row[]} */
const rows = [
  { type: 'IsAny', cases: isOnly('any'), essentials: asItIs },
  { type: 'IsNever', cases: isOnly('never'), essentials: asItIs },
  { type: 'IsUnknown', cases: isOnly('unknown'), essentials: asItIs },
  { type: 'IsUnion', cases: isOnly("'#' | 0") },
  {
    type: 'IsEqual',
    cases: inTurn([['{ #: 1 }', '{ #: 1 }'], true], [["'#'", 'string'], false], [["'#' | 0", "0 | '#'"], true]),
    hotscript: (left, right) => `Booleans.Equals<${left}, ${right}>`,
  },
  {
    type: 'IsLiteral',
    cases: inTurn([["'#'"], true], [["'#' | 0"], true], [['`#${string}`'], false], [['{ #: 1 }'], false]),
  },
  { type: 'IsStringLiteral', cases: inTurn([["'#'"], true], [['`#${string}`'], false], [['{ #: 1 }'], false]) },
  { type: 'IsNumericLiteral', cases: inTurn([['1 | 2n'], true], [["'#'"], false], [['number & { #: 1 }'], false]) },
  { type: 'IsNullable', cases: inTurn([["'#' | null"], true], [["'#' | undefined"], false]) },
  { type: 'IsOptional', cases: inTurn([["'#' | null"], false], [["'#' | undefined"], true]) },
  {
    type: 'IsTuple',
    essentials: (use) => `[${use}] extends [never] ? false : true`,
    cases: inTurn([["['#', 1]"], true], [["'#'[]"], false], [["readonly ['#'?]"], true]),
  },
  { type: 'If', cases: inTurn([['true', '1', "'#'"], 1], [['false', "'#'", '2'], 2]) },
  {
    type: 'And',
    cases: inTurn([['true', 'true'], true], [['true', 'false'], false], [['false', 'true'], false]),
    hotscript: (left, right) => `Booleans.And<${left}, ${right}>`,
  },
  {
    type: 'Or',
    cases: inTurn([['false', 'false'], false], [['true', 'false'], true], [['false', 'true'], true]),
    hotscript: (left, right) => `Booleans.Or<${left}, ${right}>`,
  },
];

export default rows.map(repeatedUse);
