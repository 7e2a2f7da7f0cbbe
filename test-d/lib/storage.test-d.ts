import { expectTypeOf } from 'expect-type';
import { some } from '../support.js';

expectTypeOf(localStorage.theme).toBeUnknown();
expectTypeOf(sessionStorage[some<string>()]).toBeUnknown();
expectTypeOf(localStorage[0]).toBeUnknown();
expectTypeOf(sessionStorage[some<number>()]).toBeUnknown();
expectTypeOf(localStorage.getItem('theme')).toEqualTypeOf<string | null>();
expectTypeOf(localStorage.length).toEqualTypeOf<number>();
localStorage.theme = 'dark';
delete localStorage.theme;

export const stub: Storage = {
  length: 0,
  clear() {},
  getItem: () => null,
  key: () => null,
  removeItem() {},
  setItem() {},
};
