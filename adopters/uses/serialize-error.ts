import { deserializeError, serializeError } from 'serialize-error';

const plain = serializeError(new Error('failed'));
plain.message satisfies string | undefined;
deserializeError(plain) satisfies Error;
// @ts-expect-error a date is no JSON
plain.at = new Date();
