/**
 * A published type that the sweep applies this package to.
 * @typedef {object} Subject
 * @property {string} name
 * @property {string} type
 * @property {string} key A key that each of its members has.
 * @property {string[]} packages
 */

/**
 * @param {string} name
 * @param {string} type With `#` for the package's exports.
 * @param {string} key
 * @param {string} [module] What to import, unless the type is global.
 * @returns {Subject}
 */
function subject(name, type, key, module) {
  return { name, key, type: type.replaceAll('#', `import('${module}').`), packages: packagesOf(module) };
}

/** @param {string} [module] */
function packagesOf(module) {
  if (module === undefined) return [];
  if (module.startsWith('node:')) return ['@types/node'];
  if (module === 'react' || module === 'estree') return [`@types/${module}`];
  return module === 'mongodb' ? [module, '@types/node'] : [module];
}

/** Of each package, the types with the most properties or members, and those that reach the furthest. */
export const subjects = [
  subject('DOM Window', 'Window', 'name'),
  subject('DOM MouseEvent', 'MouseEvent', 'button'),
  subject('DOM HTMLElementEventMap', 'HTMLElementEventMap', 'click'),
  subject('DOM RequestInit', 'RequestInit', 'body'),
  subject('Node IncomingMessage', '#IncomingMessage', 'url', 'node:http'),
  subject('Node RequestOptions', '#RequestOptions', 'host', 'node:https'),
  subject('React SVGProps', '#SVGProps<SVGSVGElement>', 'id', 'react'),
  subject('React input props', "#ComponentProps<'input'>", 'id', 'react'),
  subject('react-select Props', '#Props<{ value: string }>', 'name', 'react-select'),
  subject('csstype Properties', '#Properties', 'color', 'csstype'),
  subject('ESTree Node', '#Node', 'type', 'estree'),
  subject('Babel Node', '#Node', 'type', '@babel/types'),
  subject('GitHub pull request', "#components['schemas']['pull-request']", 'id', '@octokit/openapi-types'),
  subject('GitHub paths', '#paths', '/user', '@octokit/openapi-types'),
  subject('MongoDB MongoClientOptions', '#MongoClientOptions', 'appName', 'mongodb'),
  subject('MongoDB ChangeStreamDocument', '#ChangeStreamDocument', 'operationType', 'mongodb'),
  subject('DynamoDB QueryCommandInput', '#QueryCommandInput', 'TableName', '@aws-sdk/client-dynamodb'),
  subject('DynamoDB client config', '#DynamoDBClientResolvedConfig', 'region', '@aws-sdk/client-dynamodb'),
  subject('Chart.js ChartConfiguration', '#ChartConfiguration', 'type', 'chart.js'),
  subject('Chart.js ChartOptions', "#ChartOptions<'line'>", 'responsive', 'chart.js'),
  subject('ECharts EChartsOption', '#EChartsOption', 'series', 'echarts'),
  subject('ECharts SeriesOption', '#SeriesOption', 'name', 'echarts'),
  subject('Monaco editor options', '#editor.IStandaloneEditorConstructionOptions', 'value', 'monaco-editor'),
  subject('Stripe Invoice', '#Stripe.Invoice', 'id', 'stripe'),
];
