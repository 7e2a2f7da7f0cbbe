import type { Violation } from '../../basic/violation.js';
import type { DeepOptions } from '../../internal/deep/deep-options.js';
import type { WhileGeneric } from '../../internal/generic/while-generic.js';

/** The constraint on the options of `Get`. Generic options pass, so that a user's alias can forward them. */
export type GetOptions<Options> =
  | (keyof Options extends 'leaf' | 'strict'
      ? DeepOptions<Omit<Options, 'strict'>> & {
          /** `false` takes an array to have every index, and an index signature every key. */
          strict?: boolean;
        }
      : Violation<"the only options are 'leaf' and 'strict'", Exclude<keyof Options, 'leaf' | 'strict'>>)
  | WhileGeneric<StrictOption<Options>, unknown>;

type StrictOption<Options> = [Options] extends [{ strict: infer Strict }] ? Strict : never;
