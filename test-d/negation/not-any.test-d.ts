import { expectTypeOf } from 'expect-type';
import type { NotAny } from 'type-lattice';
import { some } from '../support.js';

expectTypeOf<NotAny<any>>().toBeNever();
expectTypeOf<NotAny<unknown>>().toBeUnknown();
expectTypeOf<NotAny<never>>().toBeUnknown();
expectTypeOf<NotAny<any[]>>().toBeUnknown();

declare function onParameter<T>(value: T & NotAny<T>): T;
expectTypeOf(onParameter(some<string | null>())).toEqualTypeOf<string | null>();
onParameter(some<unknown>());
// @ts-expect-error any
onParameter(some<any>());
<T>(value: T & NotAny<T>) => onParameter<T>(value);
<T>(value: T & NotAny<T>) => onParameter(value);
// @ts-expect-error T may be any
<T>(value: T) => onParameter(value);

declare function asBound<T extends NotAny<T>>(value: T): T;
asBound(1);
// @ts-expect-error any
asBound(some<any>());
<T extends NotAny<T>>(value: T) => asBound(value);
