/** Contravariant candidates are inferred as their intersection. `in` keeps that so without `strictFunctionTypes`. */
export type Receiving<in Member> = (member: Member) => void;
