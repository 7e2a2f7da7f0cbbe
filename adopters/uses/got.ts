import got, { type Method } from 'got';

const method: Method = 'PURGE';
const json = got.extend({ responseType: 'json' }, { resolveBodyOnly: true });
(await json<{ id: number }>('https://example.com', { method })).id satisfies number;
(await got.extend({ responseType: 'buffer' })('https://example.com')).body satisfies Uint8Array;
// @ts-expect-error the body alone has no status
void (await got.extend({ resolveBodyOnly: true })('https://example.com')).statusCode;
