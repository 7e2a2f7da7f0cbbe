// A probe is one line of code that is compiled with the plain library and with the rules. Its outcome is 'accepted',
// 'refused' or, if it `prints`, a type. The outcome must be the same both times, unless the probe says what it `becomes`
// under its `rule`. It is left out where the plain library lacks the type that it `needs`.

/** What every probe may use. */
export const prelude = `declare function some<T>(): T;
declare function print<T>(value: T): { printed: T };
type Size = 's' | 'm';
interface User { id: number }
interface Admin extends User { rights: string[] }`;

export const statement = (code) => ({ code });

export const typeOfValue = (expression) => ({ code: `print(${expression}) satisfies 0`, prints: true });

export const typeOf = (type) => typeOfValue(`some<${type}>()`);

export const fits = (source, target) => statement(`true satisfies [${source}] extends [${target}] ? true : false`);

/** A difference that the rule is for, or one that docs/lib.md lists among its limits. */
export const changed = (rule, becomes, probe) => ({ ...probe, rule, becomes });

export const needing = (needs, probes) => probes.map((probe) => ({ ...probe, needs }));

/** Every way to take one item from each list. */
export const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** A method given to, and taken from, a look-alike with each list of parameters and each result. */
export function comparisons(owner, method, parameterLists, results) {
  return product(parameterLists, results).flatMap(([parameters, result]) => [
    fits(owner, `{ ${method}(${parameters}): ${result} }`),
    fits(owner, `{ ${method}: (${parameters}) => ${result} }`),
    fits(`(${parameters}) => ${result}`, `${owner}['${method}']`),
  ]);
}

/** A method read as a type, passed as a value and wrapped. `values` are the arguments of one right call. */
export function usesAsValue(owner, method, values) {
  const type = `${owner}['${method}']`;
  const receiver = `some<${owner}>()`;
  return [
    typeOf(`Parameters<${type}>`),
    typeOf(`ThisParameterType<${type}>`),
    statement(`${receiver}.${method}.bind(${receiver}) satisfies ${type}`),
    statement(`${receiver}.${method}.call(${receiver}, ${values})`),
    statement(`${receiver}.${method}.apply(${receiver}, [${values}])`),
    statement(`${receiver}.${method}.call(${receiver}, ${values}, 1, 2, 3)`),
    statement(`${receiver}.${method}(${values}, 1, 2, 3)`),
    statement(`const { ${method}: alone } = ${receiver}; alone(${values})`),
    statement(`(...all: Parameters<${type}>): ReturnType<${type}> => ${receiver}.${method}(...all)`),
    statement(`class Wrapper { ${method}: ${type} = (...all: Parameters<${type}>) => ${receiver}.${method}(...all) }`),
  ];
}

/** The type that a method gives by each route other than a plain call. */
export function resultsAsValue(owner, method, values) {
  const receiver = `some<${owner}>()`;
  return [
    typeOf(`ReturnType<${owner}['${method}']>`),
    typeOfValue(`${receiver}.${method}.call(${receiver}, ${values})`),
    typeOfValue(`${receiver}.${method}.bind(${receiver}, ${values})()`),
  ];
}

/** A wrapper that takes its parameter types from the method. */
export const unannotatedWrapper = (owner, method) =>
  statement(`class Wrapper { ${method}: ${owner}['${method}'] = (...all) => some<${owner}>().${method}(...all) }`);
