import type { CallSignature } from '../../internal/function/call-signature.js';
import type { AnyList } from '../../internal/list/list-shape.js';
import type { IsEqual } from '../../predicate/is-equal.js';
import type { Violation } from '../../basic/violation.js';

/** The signatures of a function in order, the first of them repeated to fill the list, or a `Violation` past 32. */
export type OverloadList<F> = WithinOverloadLimit<LastOverloads<F>, F>;

/** The list has one slot to spare, so it is complete if it starts with a repeat. */
type WithinOverloadLimit<List, F> = List extends [infer Spare, infer First, ...unknown[]]
  ? IsEqual<Spare, First> extends true
    ? List
    : Violation<'has more than 32 overloads', F>
  : never;

// The compiler pairs signatures from the last one back, and infers the slots that are left over from the first.
// Without its bound, a rest parameter that is `readonly` would match nothing.
type LastOverloads<F> = F extends {
  (this: infer This0, ...args: infer Args0 extends AnyList): infer Result0;
  (this: infer This1, ...args: infer Args1 extends AnyList): infer Result1;
  (this: infer This2, ...args: infer Args2 extends AnyList): infer Result2;
  (this: infer This3, ...args: infer Args3 extends AnyList): infer Result3;
  (this: infer This4, ...args: infer Args4 extends AnyList): infer Result4;
  (this: infer This5, ...args: infer Args5 extends AnyList): infer Result5;
  (this: infer This6, ...args: infer Args6 extends AnyList): infer Result6;
  (this: infer This7, ...args: infer Args7 extends AnyList): infer Result7;
  (this: infer This8, ...args: infer Args8 extends AnyList): infer Result8;
  (this: infer This9, ...args: infer Args9 extends AnyList): infer Result9;
  (this: infer This10, ...args: infer Args10 extends AnyList): infer Result10;
  (this: infer This11, ...args: infer Args11 extends AnyList): infer Result11;
  (this: infer This12, ...args: infer Args12 extends AnyList): infer Result12;
  (this: infer This13, ...args: infer Args13 extends AnyList): infer Result13;
  (this: infer This14, ...args: infer Args14 extends AnyList): infer Result14;
  (this: infer This15, ...args: infer Args15 extends AnyList): infer Result15;
  (this: infer This16, ...args: infer Args16 extends AnyList): infer Result16;
  (this: infer This17, ...args: infer Args17 extends AnyList): infer Result17;
  (this: infer This18, ...args: infer Args18 extends AnyList): infer Result18;
  (this: infer This19, ...args: infer Args19 extends AnyList): infer Result19;
  (this: infer This20, ...args: infer Args20 extends AnyList): infer Result20;
  (this: infer This21, ...args: infer Args21 extends AnyList): infer Result21;
  (this: infer This22, ...args: infer Args22 extends AnyList): infer Result22;
  (this: infer This23, ...args: infer Args23 extends AnyList): infer Result23;
  (this: infer This24, ...args: infer Args24 extends AnyList): infer Result24;
  (this: infer This25, ...args: infer Args25 extends AnyList): infer Result25;
  (this: infer This26, ...args: infer Args26 extends AnyList): infer Result26;
  (this: infer This27, ...args: infer Args27 extends AnyList): infer Result27;
  (this: infer This28, ...args: infer Args28 extends AnyList): infer Result28;
  (this: infer This29, ...args: infer Args29 extends AnyList): infer Result29;
  (this: infer This30, ...args: infer Args30 extends AnyList): infer Result30;
  (this: infer This31, ...args: infer Args31 extends AnyList): infer Result31;
  (this: infer This32, ...args: infer Args32 extends AnyList): infer Result32;
}
  ? [
      CallSignature<This0, Args0, Result0>,
      CallSignature<This1, Args1, Result1>,
      CallSignature<This2, Args2, Result2>,
      CallSignature<This3, Args3, Result3>,
      CallSignature<This4, Args4, Result4>,
      CallSignature<This5, Args5, Result5>,
      CallSignature<This6, Args6, Result6>,
      CallSignature<This7, Args7, Result7>,
      CallSignature<This8, Args8, Result8>,
      CallSignature<This9, Args9, Result9>,
      CallSignature<This10, Args10, Result10>,
      CallSignature<This11, Args11, Result11>,
      CallSignature<This12, Args12, Result12>,
      CallSignature<This13, Args13, Result13>,
      CallSignature<This14, Args14, Result14>,
      CallSignature<This15, Args15, Result15>,
      CallSignature<This16, Args16, Result16>,
      CallSignature<This17, Args17, Result17>,
      CallSignature<This18, Args18, Result18>,
      CallSignature<This19, Args19, Result19>,
      CallSignature<This20, Args20, Result20>,
      CallSignature<This21, Args21, Result21>,
      CallSignature<This22, Args22, Result22>,
      CallSignature<This23, Args23, Result23>,
      CallSignature<This24, Args24, Result24>,
      CallSignature<This25, Args25, Result25>,
      CallSignature<This26, Args26, Result26>,
      CallSignature<This27, Args27, Result27>,
      CallSignature<This28, Args28, Result28>,
      CallSignature<This29, Args29, Result29>,
      CallSignature<This30, Args30, Result30>,
      CallSignature<This31, Args31, Result31>,
      CallSignature<This32, Args32, Result32>,
    ]
  : never;
