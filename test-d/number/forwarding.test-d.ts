// A generic caller proves a constraint by repeating it. Weaker bounds, or the bounds of another number, prove nothing.
import type { InRange, Integer } from 'type-lattice';

declare function unit<N extends number & InRange<N, 0, 1>>(value: N): void;
<N extends number & InRange<N, 0, 1>>(value: N) => unit(value);
// @ts-expect-error N may be 10
<N extends number & InRange<N, 0, 10>>(value: N) => unit(value);
// @ts-expect-error N may be -1
<N extends number & InRange<N, -1, 1>>(value: N) => unit(value);
// @ts-expect-error only N is bounded
<N extends number & InRange<N, 0, 1>, Other extends number>(value: Other) => unit(value);
// @ts-expect-error only a part of N is bounded
<N extends number & InRange<Part, 0, 1>, Part extends N>(value: N) => unit(value);
// @ts-expect-error only a part of N is bounded
<N extends number & InRange<N & 1, 0, 1>>(value: N) => unit(value);

declare function belowBoth<N extends number & InRange<N, 0, 5 | 9>>(value: N): void;
<N extends number & InRange<N, 0, 5 | 9>>(value: N) => belowBoth(value);
// @ts-expect-error N may be 9
<N extends number & InRange<N, 0, 9>>(value: N) => belowBoth(value);
// @ts-expect-error N may be 9
<N extends number & InRange<N, 0 | 5, 9>>(value: N) => belowBoth(value);

declare function upTo<N extends number & InRange<N, 0, Max>, Max extends number>(value: N, max: Max): void;
<N extends number & InRange<N, 0, Max>, Max extends number>(value: N, max: Max) => upTo(value, max);
// @ts-expect-error another maximum
<N extends number & InRange<N, 0, Max>, Max extends number, Other extends number>(n: N, max: Other) => upTo(n, max);
// @ts-expect-error the rest of Max may be lower
<N extends number & InRange<N, 0, Part>, Max extends number, Part extends Max>(value: N, max: Max) => upTo(value, max);
// @ts-expect-error Max is the minimum of N
<N extends number & InRange<N, Max, 0>, Max extends number>(value: N, max: Max) => upTo(value, max);

declare function whole<N extends number & Integer<N>>(value: N): void;
<N extends number & Integer<N>>(value: N) => whole(value);
// @ts-expect-error only N is an integer
<N extends number & Integer<N>, Other extends number>(value: Other) => whole(value);
// @ts-expect-error only a part of N is an integer
<N extends number & Integer<Part>, Part extends N>(value: N) => whole(value);
// @ts-expect-error only a part of N is an integer
<N extends number & Integer<N & 1>>(value: N) => whole(value);
// @ts-expect-error N may be 0.5
<N extends number & InRange<N, 0, 1>>(value: N) => whole(value);
// @ts-expect-error N may be 2
<N extends number & Integer<N>>(value: N) => unit(value);

// On the parameter.
declare function unitValue<N extends number>(value: N & InRange<N, 0, 1>): void;
<N extends number>(value: N & InRange<N, 0, 1>) => unitValue<N>(value);
// @ts-expect-error N may be 10
<N extends number>(value: N & InRange<N, 0, 10>) => unitValue<N>(value);
// @ts-expect-error only a part of N is bounded
<N extends number, Part extends N>(value: N & InRange<Part, 0, 1>) => unitValue<N>(value);

declare function wholeValue<N extends number>(value: N & Integer<N>): void;
<N extends number>(value: N & Integer<N>) => wholeValue<N>(value);
// @ts-expect-error only a part of N is an integer
<N extends number, Part extends N>(value: N & Integer<Part>) => wholeValue<N>(value);
