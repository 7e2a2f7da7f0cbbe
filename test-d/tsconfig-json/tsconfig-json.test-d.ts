import { expectTypeOf } from 'expect-type';
import type { JsonObject } from 'type-lattice';
import type { TsConfigJson } from 'type-lattice/tsconfig-json';

declare function configs(...each: TsConfigJson[]): void;
declare const config: TsConfigJson;

configs(
  {},
  { $schema: 'https://example.com/tsconfig', extends: ['./a.json', './b.json'], references: [{ path: '../core' }] },
  { compilerOptions: { target: 'ESNext', module: 'NodeNext', lib: ['DOM.Iterable', 'es2022', 'ES2018.RegExp'] } },
  { compilerOptions: { outDir: null, types: null, paths: { '@/*': ['./src/*'] } } },
  { compilerOptions: { plugins: [{ name: 'css-modules', options: { dashes: true } }, { transform: 'typia' }] } },
  { watchOptions: { watchFile: 'useFsEvents', watchDirectory: 'UseFsEvents', fallbackPolling: 'dynamicpriority' } },
  { contentMappers: [{ package: 'mapper', extensions: ['.vue'], options: { strict: true } }] },
);
({ 'ts-node': { esm: true }, include: ['src'] }) satisfies TsConfigJson & { 'ts-node'?: { esm?: boolean } };

// @ts-expect-error a misspelt option
configs({ compilerOptions: { stict: true } });
// @ts-expect-error an option outside its section
configs({ strict: true });
// @ts-expect-error an option of another section
configs({ compilerOptions: { watchFile: 'useFsEvents' } });
// @ts-expect-error for the command line only
configs({ compilerOptions: { watch: true } });
// @ts-expect-error no such format
configs({ compilerOptions: { module: 'esm' } });
// @ts-expect-error a part of another edition
configs({ compilerOptions: { lib: ['ES2016.Promise'] } });
// @ts-expect-error a list of places
configs({ compilerOptions: { paths: { '@/*': './src/*' } } });
// @ts-expect-error a list
configs({ include: 'src' });
// @ts-expect-error an object with a path
configs({ references: ['../core'] });
// @ts-expect-error nothing is inherited here to take back
configs({ extends: null });

expectTypeOf(config.compilerOptions?.strict).toEqualTypeOf<boolean | null | undefined>();
expectTypeOf(config.compilerOptions?.plugins?.[0]?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(config.include).toEqualTypeOf<string[] | undefined>();
config satisfies JsonObject;
configs({ ...config, compilerOptions: { ...config.compilerOptions, noEmit: true } });

export function withTarget<T extends TsConfigJson>(base: T, target: TsConfigJson.CompilerOptions.Target): TsConfigJson {
  return { ...base, compilerOptions: { ...base.compilerOptions, target } };
}
