import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

expectTypeOf(JSON.parse('1')).toBeUnknown();
expectTypeOf(JSON.parse(some<any>())).toBeUnknown();
expectTypeOf(JSON.parse('1', (key, value) => (key ? value : 0))).toBeUnknown();
expectTypeOf(JSON.parse('1', (_key: string, value: string) => new Date(value))).toBeUnknown();
expectTypeOf(JSON.parse('1', some<(key: string, value: any) => any>())).toBeUnknown();
expectTypeOf(JSON.parse('1', undefined)).toBeUnknown();
expectTypeOf<ReturnType<typeof JSON.parse>>().toBeUnknown();
// @ts-expect-error the text must be a string
JSON.parse(1);
