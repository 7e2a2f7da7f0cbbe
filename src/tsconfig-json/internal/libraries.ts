/** The libraries that stand for a whole edition of the language, or for a host. */
type WholeLibrary =
  | `ES${5 | 6 | 7 | 2015 | 2016 | 2017 | 2018 | 2019 | 2020 | 2021 | 2022 | 2023 | 2024 | 2025 | 2026 | 'Next'}`
  | 'DOM'
  | 'WebWorker'
  | 'ScriptHost'
  | 'Decorators';

// The manual capitalizes it in both ways.
type RegExpPart = 'RegExp' | 'Regexp';

/** The parts of each library that can be asked for alone. */
type LibraryParts = {
  ES2015:
    'Collection' | 'Core' | 'Generator' | 'Iterable' | 'Promise' | 'Proxy' | 'Reflect' | 'Symbol' | 'Symbol.WellKnown';
  ES2016: 'Array.Include' | 'Intl';
  ES2017: 'ArrayBuffer' | 'Date' | 'Intl' | 'Object' | 'SharedMemory' | 'String' | 'TypedArrays';
  ES2018: 'AsyncGenerator' | 'AsyncIterable' | 'Intl' | 'Promise' | RegExpPart;
  ES2019: 'Array' | 'Intl' | 'Object' | 'String' | 'Symbol';
  ES2020: 'BigInt' | 'Date' | 'Intl' | 'Number' | 'Promise' | 'SharedMemory' | 'String' | 'Symbol.WellKnown';
  ES2021: 'Intl' | 'Promise' | 'String' | 'WeakRef';
  ES2022: 'Array' | 'Error' | 'Intl' | 'Object' | RegExpPart | 'SharedMemory' | 'String';
  ES2023: 'Array' | 'Collection' | 'Intl';
  ES2024: 'ArrayBuffer' | 'Collection' | 'Object' | 'Promise' | RegExpPart | 'SharedMemory' | 'String';
  ES2025: 'Collection' | 'Float16' | 'Intl' | 'Iterator' | 'Promise' | RegExpPart;
  ES2026: 'Array' | 'Collection' | 'Error' | 'Iterator' | 'JSON' | 'Math' | 'TypedArrays';
  ESNext:
    | 'Array'
    | 'AsyncIterable'
    | 'BigInt'
    | 'Collection'
    | 'Date'
    | 'Decorators'
    | 'Disposable'
    | 'Error'
    | 'Float16'
    | 'Intl'
    | 'Iterator'
    | 'ModuleSource'
    | 'Object'
    | 'Promise'
    | RegExpPart
    | 'SharedMemory'
    | 'String'
    | 'Symbol'
    | 'Temporal'
    | 'TypedArrays'
    | 'WeakRef';
  DOM: 'AsyncIterable' | 'Iterable';
  WebWorker: 'AsyncIterable' | 'ImportScripts' | 'Iterable';
  Decorators: 'Legacy';
};

/** Each name that `lib` takes. */
export type Library =
  WholeLibrary | { [Whole in keyof LibraryParts]: `${Whole}.${LibraryParts[Whole]}` }[keyof LibraryParts];
