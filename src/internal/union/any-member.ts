import type { UnionToIntersection } from '../../union/union-to-intersection.js';

/** One member of a union. Inference from an overloaded function reads its last signature. */
export type AnyMember<Union> =
  UnionToIntersection<Union extends unknown ? () => Union : never> extends () => infer Member ? Member : never;
