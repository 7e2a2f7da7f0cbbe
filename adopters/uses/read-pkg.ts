import { parsePackage, readPackage } from 'read-pkg';

const manifest = await readPackage();
manifest.name satisfies string;
manifest.dependencies?.react satisfies string | undefined;
parsePackage({ name: 'app', exports: { '.': { import: './index.js' } } }, { normalize: false });
// @ts-expect-error no such type of module
parsePackage({ type: 'esm' });
