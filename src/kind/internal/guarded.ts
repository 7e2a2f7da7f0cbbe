/**
 * `Result` if `Subject` is within `Bound`, and `Refusal` if not. While `Subject` is generic it reads, writes and infers
 * as `Result`, which a conditional type does not.
 *
 * The compiler simplifies a look-up in a generic mapped type by putting the key in the place of `Key`. Once the keys
 * are known to be `string`, the look-up finds an index signature, for which `Key` is `string`.
 */
export type Guarded<Subject, Bound, Result, Refusal> = {
  [Key in [Subject] extends [Bound] ? 'fits' : string]: Key extends 'fits' ? Result : Refusal;
}['fits'];

/** `Usual` if `Subject` is `never` or still generic, and else `Otherwise`. */
export type WhileNone<Subject, Usual, Otherwise> = Guarded<Subject, never, Usual, Otherwise>;
