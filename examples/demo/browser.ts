// The same types, on the platform's own. `npm run demo` treats this file as it does shop.ts.
import type { DeepPartial, Exact, Not, Paths } from 'type-lattice';

// A signal passed in the place of the options would be ignored.
declare function retry<Options extends Not<AbortSignal>>(options: Options): void;
retry({ times: 3 });
// @ts-expect-error a signal is not the options
retry(new AbortController().signal);

// A misspelt option is silently dropped by fetch.
declare function request<Init extends Exact<Init, RequestInit>>(init: Init): void;
const upload = { method: 'POST', body: new Uint8Array(4) };
const misspelt = { method: 'POST', header: { accept: 'text/html' } };
request(upload);
// @ts-expect-error the option is called headers
request(misspelt);

// A test gives only the parts of an event that it needs.
declare function fakeClick(parts: DeepPartial<MouseEvent>): MouseEvent;
fakeClick({ button: 0, view: { location: { pathname: '/cart' } } });
// @ts-expect-error a path name is a string
fakeClick({ view: { location: { pathname: 404 } } });

// A field of an event, to send to analytics.
declare function track(field: Paths<{ click: MouseEvent }, { depth: 2 }>): void;
track('click.clientX');
// @ts-expect-error an event has no such field
track('click.clientZ');
