import { defineConfig } from 'tsup';
import { buildEntry } from './scripts/build-entry.js';
import { buildLib, keepOnly } from './scripts/build-lib.js';

export default defineConfig({
  entry: { index: 'src/index.ts' },
  // One `.d.cts` serves ESM and CommonJS consumers alike. A `.d.ts` beside it would give each kind its own registries.
  format: 'cjs',
  // Without `skipLibCheck`, a user's compiler would check every declaration at each build. The tests do that instead.
  dts: { banner: '// @ts-nocheck', compilerOptions: { ignoreDeprecations: '6.0' } },
  async onSuccess() {
    buildLib('src/lib', 'dist/lib');
    const entries = ['src/package-json', 'src/tsconfig-json'].flatMap((source) => buildEntry(source, 'dist'));
    keepOnly('dist', ['index.cjs', 'index.d.cts', 'lib', ...entries]);
  },
});
