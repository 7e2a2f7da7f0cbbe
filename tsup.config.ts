import { defineConfig } from 'tsup';
import { buildLib, keepOnly } from './scripts/build-lib.js';

export default defineConfig({
  entry: { index: 'src/index.ts' },
  // One `.d.cts` serves ESM and CommonJS consumers alike. A `.d.ts` beside it would give each kind its own registries.
  format: 'cjs',
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  async onSuccess() {
    buildLib('src/lib', 'dist/lib');
    keepOnly('dist', ['index.cjs', 'index.d.cts', 'lib']);
  },
});
