import type { DeepPartial, Exact, IntRange, Kind, Not, Paths, Super, Unlike } from 'type-lattice';
import type { PackageJson } from 'type-lattice/package-json';
import type { TsConfigJson } from 'type-lattice/tsconfig-json';

declare function log<T extends Not<PromiseLike<unknown> | Date | string[] | (() => void)>>(value: T): T;
log({ total: 1 });
// @ts-expect-error a promise
log(Promise.resolve(1));
// @ts-expect-error an array
log(['a']);
// @ts-expect-error a function
log(log);

declare function register<Name extends string & Unlike<Name, 'root'>>(name: Name): Name;
export const guest: 'guest' = register('guest');
// @ts-expect-error reserved
register('root');

declare function clear<T extends Super<T, null>>(values: T[]): void;
clear(['a', null]);
// @ts-expect-error cannot hold null
clear(['a']);

const settings = { net: { port: 1, tls: true }, since: new Date() };
declare function save<T extends Exact<T, { net: { port: number }; since: Date }>>(value: T): void;
// @ts-expect-error tls is extra
save(settings);

export const change: DeepPartial<typeof settings> = { net: { port: 2 } };
// @ts-expect-error a date is taken whole
export const broken: DeepPartial<typeof settings> = { since: {} };
export const path: Paths<typeof settings> = 'net.tls';
// @ts-expect-error past the end
export const byte: IntRange<0, 256> = 256;
export const list: Kind<'Array', number> = [1];
// @ts-expect-error not registered
export type Missing = Kind<'Missing', number>;

export const manifest: PackageJson = { type: 'module', exports: './index.js' satisfies PackageJson.Exports };
// @ts-expect-error no such type of module
manifest.type = 'esm';
export const config: TsConfigJson = { compilerOptions: { target: 'ES2022' } };
// @ts-expect-error no such edition
export const target: TsConfigJson.CompilerOptions.Target = 'ES4';
