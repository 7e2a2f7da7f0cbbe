import type { Violation } from '../basic/violation.js';

/**
 * `Exclude`, except that it refuses a member of `Removed` which removes nothing.
 *
 * @remarks
 * The compiler cannot make that check while either type is generic: use `Exclude` there.
 *
 * @typeParam Union - The union.
 * @typeParam Removed - The members to remove, or supertypes of them.
 *
 * @example
 * ```ts
 * import type { ExcludeStrict } from 'type-lattice';
 *
 * type Size = 'small' | 'medium' | 'large';
 *
 * type Big = ExcludeStrict<Size, 'small'>;
 * //=> 'medium' | 'large'
 * //@ts-expect-error matches no member of the union
 * type Typo = ExcludeStrict<Size, 'smal'>;
 * ```
 *
 * @see {@link ExtractStrict}
 * @category Unions
 */
export type ExcludeStrict<Union, Removed extends EachMatching<Removed, Union>> = Union extends Removed ? never : Union;

/**
 * `Extract`, except that it refuses a member of `Kept` which keeps nothing.
 *
 * @remarks
 * The compiler cannot make that check while either type is generic: use `Extract` there.
 *
 * @typeParam Union - The union.
 * @typeParam Kept - The members to keep, or supertypes of them.
 *
 * @example
 * ```ts
 * import type { ExtractStrict } from 'type-lattice';
 *
 * type Reply = { ok: true; body: string } | { ok: false; code: number };
 *
 * type Success = ExtractStrict<Reply, { ok: true }>;
 * //=> { ok: true; body: string }
 * //@ts-expect-error matches no member of the union
 * type Typo = ExtractStrict<Reply, { okay: true }>;
 * ```
 *
 * @see {@link ExcludeStrict}
 * @category Unions
 */
export type ExtractStrict<Union, Kept extends EachMatching<Kept, Union>> = Union extends Kept ? Union : never;

type EachMatching<Patterns, Union> = [Unmatched<Patterns, Union>] extends [never]
  ? unknown
  : Violation<'matches no member of the union', Unmatched<Patterns, Union>>;

type Unmatched<Pattern, Union> = Pattern extends unknown
  ? true extends (Union extends Pattern ? true : never)
    ? never
    : Pattern
  : never;
