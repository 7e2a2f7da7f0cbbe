import { expectTypeOf } from 'expect-type';
import type { JsonObject, JsonValue } from 'type-lattice';
import type { PackageJson } from 'type-lattice/package-json';
import { some } from '../support.js';

declare function manifests(...each: PackageJson[]): void;
declare const manifest: PackageJson;

// Each form that npm and Node document.
manifests(
  {},
  { author: 'A <a@example.com>', contributors: ['B', { name: 'C', githubUsername: 'c' }] },
  { bugs: 'https://example.com' },
  { bugs: { email: 'a@example.com' } },
  { funding: 'https://example.com' },
  { funding: { url: 'https://example.com' } },
  { funding: ['https://example.com', { type: 'individual', url: 'https://example.com' }] },
  { repository: 'user/project' },
  { repository: { url: 'git+https://example.com/a.git', directory: 'packages/a' } },
  { bin: 'cli.js', man: 'a.1' },
  { bin: { a: 'cli.js' }, man: ['a.1'] },
  { bundleDependencies: true, bundledDependencies: ['a'] },
  { peerDependenciesMeta: { a: { optional: true }, b: { optional: false }, c: {} } },
  { overrides: { a: '1', b: { '.': '2', 'c@3': { d: '$a' } } } },
  { os: 'linux', libc: 'glibc', cpu: ['!arm', 'wasm32'] },
  { engines: { node: '>=20', vscode: '^1.90.0' } },
  { devEngines: { runtime: [{ name: 'node', onFail: 'warn' }], packageManager: { name: 'npm', version: '11' } } },
  { exports: null },
  { exports: ['./a.js', { import: './a.mjs' }, ['./b.js'], null] },
  { exports: { '.': { node: { import: './a.mjs' }, default: './a.js' }, './private/*': null } },
  { imports: { '#a': 'other', '#b/*': { node: './b/*.js' } } },
  { browser: { fs: false, './a.js': './b.js' }, sideEffects: ['*.css'] },
  { typesVersions: { '<5': { '*': ['old/*'] } } },
  { publishConfig: { access: 'public', provenance: true, directory: 'dist' } },
  { workspaces: ['packages/*'] },
  { workspaces: { packages: ['packages/*'], catalog: { react: '19' } } },
  { gypfile: false, allowScripts: { 'esbuild@0.25.0': true }, config: { port: 8080 } },
  { jest: { roots: ['test'], bail: null } },
);
({ files: ['dist'], type: 'module' }) as const satisfies PackageJson;

// @ts-expect-error not a type of module
manifests({ type: 'esm' });
// @ts-expect-error a map, not a list
manifests({ dependencies: ['a'] });
// @ts-expect-error a range is a string
manifests({ devDependencies: { a: 1 } });
// @ts-expect-error a command is a string
manifests({ scripts: { build: ['tsc'] } });
// @ts-expect-error a map, not a list
manifests({ engines: ['node >= 0.4'] });
// @ts-expect-error a person has a name
manifests({ author: { email: 'a@example.com' } });
// @ts-expect-error no address
manifests({ funding: [{ type: 'github' }] });
// @ts-expect-error no address
manifests({ repository: { type: 'git' } });
// @ts-expect-error an address is a string
manifests({ bugs: { url: 1 } });
// @ts-expect-error one place
manifests({ bugs: ['https://example.com'] });
// @ts-expect-error an SPDX expression
manifests({ license: { type: 'MIT' } });
// @ts-expect-error a boolean
manifests({ private: 'true' });
// @ts-expect-error null leaves a subpath out
manifests({ exports: { './a': false } });
// @ts-expect-error a specifier begins with #
manifests({ imports: { a: './a.js' } });
// @ts-expect-error restricted
manifests({ publishConfig: { access: 'private' } });
// @ts-expect-error npm refuses another key here
manifests({ devEngines: { node: { name: 'node' } } });
// @ts-expect-error a pattern is a string
manifests({ workspaces: [1] });
// @ts-expect-error not JSON
manifests({ built: new Date() });

// Reading.
expectTypeOf(manifest.name).toEqualTypeOf<string | undefined>();
expectTypeOf(manifest.type).toEqualTypeOf<'module' | 'commonjs' | undefined>();
expectTypeOf(manifest.dependencies?.['a']).toEqualTypeOf<string | undefined>();
expectTypeOf(manifest.scripts?.test).toEqualTypeOf<string | undefined>();
expectTypeOf(manifest.engines?.node).toEqualTypeOf<string | undefined>();
expectTypeOf<PackageJson['prettier']>().toEqualTypeOf<JsonValue>();
expectTypeOf<Extract<PackageJson['os'], 'linux' | '!win32'>>().toEqualTypeOf<'linux' | '!win32'>();
expectTypeOf(typeof manifest.author === 'object' ? manifest.author.name : '').toEqualTypeOf<string>();
manifest satisfies JsonObject;
manifests({ ...manifest, version: '2.0.0' } as PackageJson);

// Building on it.
interface Employee {
  name: string;
  desk: number;
}
manifest.author = some<Employee>();

type Published = PackageJson & { name: string };
manifests(some<Published>());
expectTypeOf<Omit<PackageJson.PackageJsonStandard, 'name'>['version']>().toEqualTypeOf<string | undefined>();

export function nameOf<T extends PackageJson>(given: T): string | undefined {
  manifests(given);
  return given.name;
}
