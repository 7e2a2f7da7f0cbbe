import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

const loading = some<Promise<string>>();
loading.catch((reason) => expectTypeOf(reason).toBeUnknown());
loading.then(null, (reason) => expectTypeOf(reason).toBeUnknown());
loading.then(
  (value) => expectTypeOf(value).toEqualTypeOf<string>(),
  (reason) => expectTypeOf(reason).toBeUnknown(),
);
// @ts-expect-error the reason may have no message
loading.catch((reason) => reason.message);

const either = some<Promise<string> | Promise<number>>();
either.catch((reason) => expectTypeOf(reason).toBeUnknown());
either.then(
  (value) => expectTypeOf(value).toEqualTypeOf<string | number>(),
  (reason) => expectTypeOf(reason).toBeUnknown(),
);
expectTypeOf(either.then<string>((value) => typeof value)).toEqualTypeOf<Promise<string>>();
