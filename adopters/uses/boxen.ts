import boxen, { type Options } from 'boxen';

const options: Options = { padding: 1, borderColor: 'green', backgroundColor: '#202020' };
boxen('Done', options) satisfies string;
// @ts-expect-error a colour is a string
boxen('Done', { borderColor: 1 });
