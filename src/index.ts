export type { IsAny } from './core/is-any.js';
export type { IsEqual } from './core/is-equal.js';
export type { IsNever } from './core/is-never.js';
export type { IsUnknown } from './core/is-unknown.js';
export type { LeafRegistry } from './core/leaf.js';
export type { Primitive } from './core/primitive.js';
export type { Simplify } from './core/simplify.js';
export type { Violation } from './core/violation.js';
