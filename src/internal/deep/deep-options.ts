import type { WhileGeneric } from '../generic/while-generic.js';
import type { Leaf, UsableLeaf } from './leaf.js';
import type { Violation } from '../../basic/violation.js';

/** The constraint on the options of a deep transform. Generic options pass, so that a user's alias can forward them. */
export type DeepOptions<Options> =
  | (keyof Options extends 'leaf'
      ? CheckedLeafOption<LeafOption<Options>>
      : Violation<"the only option is 'leaf'", Exclude<keyof Options, 'leaf'>>)
  | WhileGeneric<LeafOption<Options>, unknown>;

/** Every leaf under these options. */
export type LeafUnder<Options> = OrOptionLeaf<Leaf, Options>;

/** `Others`, and the leaves that the options add. */
export type OrOptionLeaf<Others, Options> = Options extends { leaf?: infer Extra }
  ? Others | UsableLeaf<Extra>
  : Others;

type LeafOption<Options> = [Options, 'leaf'] extends [{ leaf?: infer Extra }, keyof Options] ? Extra : never;

type CheckedLeafOption<Extra> = [Extra] extends [UsableLeaf<Extra>]
  ? {
      /** More types to take whole, as a union. Whatever is assignable to one of them is a leaf too. */
      leaf?: unknown;
    }
  : Violation<'every object would be a leaf', Extra>;
