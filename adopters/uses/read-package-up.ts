import { readPackageUp } from 'read-package-up';

(await readPackageUp({ cwd: new URL(import.meta.url) }))?.packageJson.version satisfies string | undefined;
(await readPackageUp({ normalize: false }))?.packageJson.scripts?.test satisfies string | undefined;
// @ts-expect-error no such option
await readPackageUp({ folder: '.' });
