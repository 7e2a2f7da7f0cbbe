import parseJson from 'parse-json';

const { port } = parseJson('{ "port": 80 }', 'settings.json');
if (typeof port === 'number') port.toFixed();
// @ts-expect-error any JSON value
port satisfies number;
