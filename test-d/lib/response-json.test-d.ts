import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

expectTypeOf(some<Response>().json()).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(some<Request>().json()).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(some<Request | Response>().json()).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(fetch('/').then((response) => response.json())).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(Response.json({ id: 1 })).toEqualTypeOf<Response>();
export const stub: Pick<Response, 'json'> = { json: async () => ({ id: 1 }) };
