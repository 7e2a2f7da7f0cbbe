import { defineConfig, type Options } from 'tsup';

// One `.d.cts` serves ESM and CommonJS consumers alike. A `.d.ts` beside it would give each kind its own registries.
const declarations: Options = {
  format: 'cjs',
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};

export default defineConfig({ ...declarations, entry: { index: 'src/index.ts' } });
