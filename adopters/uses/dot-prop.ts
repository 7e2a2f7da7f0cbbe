import { getProperty } from 'dot-prop';

const order = { buyer: { name: 'Ada' }, lines: [{ sku: 'a' }] };
getProperty(order, 'buyer.name') satisfies string;
getProperty(order, 'lines[0].sku') satisfies string | undefined;
// @ts-expect-error the list may be empty
getProperty(order, 'lines[0].sku') satisfies string;
getProperty(order, 'buyer.phone', 0) satisfies number;
getProperty(order, 'buyer.phone') satisfies undefined;
declare const computed: string;
getProperty(order, computed, 0) satisfies number;
