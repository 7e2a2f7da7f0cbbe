import { readPackage } from 'read-pkg';
import { addPackageDependencies, updatePackage, writePackage } from 'write-package';

await writePackage(await readPackage({ normalize: false }));
await updatePackage({ version: '2.0.0', prettier: { semi: true } });
await addPackageDependencies({ devDependencies: { typescript: '^5' } });
// @ts-expect-error a date is no JSON
await updatePackage({ built: new Date() });
