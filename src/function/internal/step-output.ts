/**
 * The result of a step that another follows: just `Result`, but not inferred from a result that is `unknown`, as that of
 * `decode<Data>(text: string): Data` is. The next step's parameter then says what it has to be.
 *
 * Inference sets aside a member that the source and the target of an intersection share. A bare `unknown` would vanish
 * from the intersection, so it is looked up by a key that waits for `Unset`.
 */
export type StepOutput<Result, Unset> = Result & LateUnknown<Unset>;

type LateUnknown<Unset> = { [_ in keyof Unset | 0]: unknown }[0];
