import { temporaryFile, temporaryWrite } from 'tempy';

temporaryFile({ extension: 'png' }) satisfies string;
temporaryFile({});
await temporaryWrite(new Float32Array(4), { name: 'samples.bin' });
// @ts-expect-error one or the other
temporaryFile({ extension: 'png', name: 'a.png' });
// @ts-expect-error no typed array
await temporaryWrite([1, 2]);
