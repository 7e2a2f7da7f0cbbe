/* eslint-disable @typescript-eslint/no-namespace */
import type { JsonObject } from '../json/json-value.js';
import type { Library } from './internal/libraries.js';
import type { Spellings } from './internal/spellings.js';

/**
 * The contents of a tsconfig.json or jsconfig.json file, for any compiler from 5.4 to 7.1.
 *
 * @remarks
 * An option is listed if one of those compilers knows it, and options are not checked against each other. For the
 * section of another tool, intersect: `TsConfigJson & { 'ts-node'?: { esm?: boolean } }`. The types of the fields are in
 * the namespace of the same name, as `TsConfigJson.CompilerOptions`.
 *
 * @example
 * ```ts
 * import type { TsConfigJson } from 'type-lattice/tsconfig-json';
 *
 * const config: TsConfigJson = { extends: './base.json', compilerOptions: { module: 'NodeNext', outDir: null } };
 * //@ts-expect-error Did you mean to write 'strictNullChecks'?
 * const typo: TsConfigJson = { compilerOptions: { strictNullCheck: true } };
 * ```
 */
export type TsConfigJson = {
  /** The address of a JSON schema, for an editor. */
  $schema?: string;
  /** The file or files to inherit from. Of several, the last wins. */
  extends?: string | string[];
  /** How to check and what to emit. */
  compilerOptions?: TsConfigJson.CompilerOptions;
  /** The paths of files to compile. Each must exist. */
  files?: string[];
  /** Patterns of files to compile. */
  include?: string[];
  /** Patterns that `include` skips. An import can still bring such a file in. */
  exclude?: string[];
  /** The projects that this one depends on. */
  references?: TsConfigJson.References[];
  /** How watch mode notices a change. */
  watchOptions?: TsConfigJson.WatchOptions;
  /** Which types an editor fetches for a JavaScript project. */
  typeAcquisition?: TsConfigJson.TypeAcquisition;
  /** Asks an editor to emit a file each time that it is saved. */
  compileOnSave?: boolean;
  /** Packages that turn files of another language into what the compiler reads. */
  contentMappers?: {
    /** The name of the package. */
    package: string;
    /** The extensions that it takes, in the place of those that it declares. */
    extensions?: string[];
    /** Patterns that a file must also match. */
    include?: string[];
    /** For the extension of a source, that of its output. */
    outputExtensions?: Record<string, string> | null;
    /** Settings that are passed to the package. */
    options?: JsonObject;
  }[];
};

/** The types of the fields of a tsconfig.json file. */
export declare namespace TsConfigJson {
  /** How to check and what to emit. `null` takes back an inherited setting. */
  type CompilerOptions = {
    // Type checking

    /** Turns on the whole family of strict checks. Each can still be set alone. */
    strict?: boolean | null;
    /** Reports a declaration whose type is `any` only because none could be inferred. */
    noImplicitAny?: boolean | null;
    /** Reports a `this` whose type is `any` only because none is declared. */
    noImplicitThis?: boolean | null;
    /** Keeps `null` and `undefined` out of the types that do not name them. */
    strictNullChecks?: boolean | null;
    /** Compares the parameters of function types contravariantly. Methods are exempt. */
    strictFunctionTypes?: boolean | null;
    /** Checks the arguments of `bind`, `call` and `apply`. */
    strictBindCallApply?: boolean | null;
    /** Reports a class field that the constructor may leave unset. */
    strictPropertyInitialization?: boolean | null;
    /** A finished built-in iterator gives `undefined`, in the place of `any`. */
    strictBuiltinIteratorReturn?: boolean | null;
    /** A caught value is `unknown`, in the place of `any`. */
    useUnknownInCatchVariables?: boolean | null;
    /** Treats each file as strict-mode code, and emits it so. */
    alwaysStrict?: boolean | null;
    /** An optional property may be absent, and holds `undefined` only if its type says so. */
    exactOptionalPropertyTypes?: boolean | null;
    /** A read through an index signature may give `undefined`. */
    noUncheckedIndexedAccess?: boolean | null;
    /** A key that only an index signature covers must be written in brackets. */
    noPropertyAccessFromIndexSignature?: boolean | null;
    /** A member that replaces an inherited one must say `override`. */
    noImplicitOverride?: boolean | null;
    /** Reports a function that returns a value on some paths only. */
    noImplicitReturns?: boolean | null;
    /** Reports a `case` with statements that runs on into the next. */
    noFallthroughCasesInSwitch?: boolean | null;
    /** Reports a local declaration that nothing reads. */
    noUnusedLocals?: boolean | null;
    /** Reports a parameter that nothing reads, unless its name begins with `_`. */
    noUnusedParameters?: boolean | null;
    /** `false` makes dead code an error, and `true` silences the editor's hint. */
    allowUnreachableCode?: boolean | null;
    /** `false` makes a label that nothing jumps to an error, and `true` silences the editor's hint. */
    allowUnusedLabels?: boolean | null;
    /** Orders union members and properties as TypeScript 7 does, whatever is checked first. */
    stableTypeOrdering?: boolean | null;
    /** Reports no type errors inside declaration files. */
    skipLibCheck?: boolean | null;
    /** Reports no type errors inside the compiler's own libraries. */
    skipDefaultLibCheck?: boolean | null;
    /** Emits without a full type check. */
    noCheck?: boolean | null;

    // Modules

    /** The module format to emit, and the rules of import that go with it. */
    module?: CompilerOptions.Module | null;
    /** Whose way of finding an imported file to follow. */
    moduleResolution?: CompilerOptions.ModuleResolution | null;
    /** What makes a file a module and not a script. */
    moduleDetection?: CompilerOptions.ModuleDetection | null;
    /** Endings to try before the extension of an imported file, such as `.ios`. */
    moduleSuffixes?: string[] | null;
    /** A folder to look up bare specifiers in. TypeScript 6 deprecates it. */
    baseUrl?: string | null;
    /** For a specifier or a pattern with one `*`, the places to look in turn. */
    paths?: Record<string, string[]> | null;
    /** The folder whose layout the output repeats. */
    rootDir?: string | null;
    /** Folders that relative imports see as one. */
    rootDirs?: string[] | null;
    /** The folders that hold packages of global types, in the place of `node_modules/@types`. */
    typeRoots?: string[] | null;
    /** The packages whose global types are loaded with no import. */
    types?: string[] | null;
    /** More conditions that hold in `exports` and `imports`. */
    customConditions?: string[] | null;
    /** Follows the `exports` of a package. */
    resolvePackageJsonExports?: boolean | null;
    /** Follows `imports` for a specifier that begins with `#`. */
    resolvePackageJsonImports?: boolean | null;
    /** Lets a `.json` file be imported, with the type of its contents. */
    resolveJsonModule?: boolean | null;
    /** Lets `a.css` be imported where there is an `a.d.css.ts`, and so for any extension. */
    allowArbitraryExtensions?: boolean | null;
    /** Lets a specifier end in `.ts`, `.mts` or `.tsx`. */
    allowImportingTsExtensions?: boolean | null;
    /** Turns the TypeScript extension of a relative specifier into JavaScript's in the output. */
    rewriteRelativeImportExtensions?: boolean | null;
    /** Leaves a computed specifier alone when extensions are rewritten. */
    disableDynamicImportExtensionRewriting?: boolean | null;
    /** Lets a module use the global name of a UMD library. */
    allowUmdGlobalAccess?: boolean | null;
    /** Reports an `import 'name'` that leads to no file. */
    noUncheckedSideEffectImports?: boolean | null;
    /** Adds no file to the program because of an import or a reference. */
    noResolve?: boolean | null;
    /** Loads one copy of a package that is installed twice at one version. */
    deduplicatePackages?: boolean | null;
    /** Resolves imports from where a link is, not from where it leads. */
    preserveSymlinks?: boolean | null;
    /** Reports a file that is named in two letter cases. */
    forceConsistentCasingInFileNames?: boolean | null;
    /** Emits helpers that give a CommonJS module a default export. */
    esModuleInterop?: boolean | null;
    /** Accepts a default import from a module that declares none. The output is the same. */
    allowSyntheticDefaultImports?: boolean | null;
    /** Reports what a tool that sees one file at a time cannot compile. */
    isolatedModules?: boolean | null;
    /** Asks for enough annotations on exports that declarations need no inference. */
    isolatedDeclarations?: boolean | null;
    /** Drops the imports and exports that say `type`, and keeps the rest as written. */
    verbatimModuleSyntax?: boolean | null;
    /** Reports TypeScript syntax that has an effect at run time, such as an enum. */
    erasableSyntaxOnly?: boolean | null;

    // Language

    /** The edition of JavaScript to emit. It also picks the default `lib`. */
    target?: CompilerOptions.Target | null;
    /** The built-in declarations to load. */
    lib?: CompilerOptions.Lib[] | null;
    /** Loads no built-in declarations. */
    noLib?: boolean | null;
    /** Takes a library from a package `@typescript/lib-*` where one is installed. */
    libReplacement?: boolean | null;
    /** What JSX becomes in the output. */
    jsx?: CompilerOptions.JSX | null;
    /** The function that classic JSX calls, in the place of `React.createElement`. */
    jsxFactory?: string | null;
    /** What classic JSX passes for a fragment, in the place of `React.Fragment`. */
    jsxFragmentFactory?: string | null;
    /** The package whose `jsx-runtime` the output imports. */
    jsxImportSource?: string | null;
    /** The object whose `createElement` classic JSX calls. `jsxFactory` says more. */
    reactNamespace?: string | null;
    /** Compiles decorators by the proposal that came before the standard. */
    experimentalDecorators?: boolean | null;
    /** Records the types of decorated declarations for use at run time. */
    emitDecoratorMetadata?: boolean | null;
    /** Defines class fields as the standard does, in the place of assigning them. */
    useDefineForClassFields?: boolean | null;
    /** Takes JavaScript files into the program. */
    allowJs?: boolean | null;
    /** Reports type errors in JavaScript files. */
    checkJs?: boolean | null;
    /** How many packages deep to read JavaScript under `node_modules` for its types. */
    maxNodeModuleJsDepth?: number | null;

    // Output

    /** Writes no output. */
    noEmit?: boolean | null;
    /** Writes no output if there is an error. */
    noEmitOnError?: boolean | null;
    /** The folder to write to. Without it, each output lies beside its source. */
    outDir?: string | null;
    /** One file to join all output in. TypeScript 6 deprecates it. */
    outFile?: string | null;
    /** Writes a declaration file for each source. */
    declaration?: boolean | null;
    /** The folder for declaration files, in the place of `outDir`. */
    declarationDir?: string | null;
    /** Writes maps from declaration files back to the sources. */
    declarationMap?: boolean | null;
    /** Writes declaration files and no JavaScript. */
    emitDeclarationOnly?: boolean | null;
    /** Leaves what is marked as internal out of declaration files. */
    stripInternal?: boolean | null;
    /** Writes a source map beside each JavaScript file. */
    sourceMap?: boolean | null;
    /** Puts the source map inside the JavaScript file. */
    inlineSourceMap?: boolean | null;
    /** Puts the text of the sources inside the source map. */
    inlineSources?: boolean | null;
    /** Where a source map tells the debugger to find the sources. */
    sourceRoot?: string | null;
    /** Where the output tells the debugger to find the source maps. */
    mapRoot?: string | null;
    /** Leaves comments out of the output, but for those that begin with `/*!`. */
    removeComments?: boolean | null;
    /** The line ending of the output. */
    newLine?: CompilerOptions.NewLine | null;
    /** Begins each output file with a byte order mark. */
    emitBOM?: boolean | null;
    /** Imports the emitted helpers from `tslib`, in the place of a copy in each file. */
    importHelpers?: boolean | null;
    /** Calls the helpers as globals, and does not define them. */
    noEmitHelpers?: boolean | null;
    /** Keeps to the iterator protocol in output for ES5. TypeScript 6 deprecates it. */
    downlevelIteration?: boolean | null;
    /** Emits an object for a `const enum` too. */
    preserveConstEnums?: boolean | null;

    // Projects and editors

    /** Lets other projects list this one in `references`. */
    composite?: boolean | null;
    /** Saves what a build has found, so that the next does less. */
    incremental?: boolean | null;
    /** The file in which an incremental build saves it. */
    tsBuildInfoFile?: string | null;
    /** After a change, checks again only the files that import the changed one. */
    assumeChangesOnlyAffectDirectDependencies?: boolean | null;
    /** An editor loads a referenced project only once a file of it is opened. */
    disableReferencedProjectLoad?: boolean | null;
    /** An editor leaves this project out of a search across projects. */
    disableSolutionSearching?: boolean | null;
    /** An editor reads a referenced project's declarations, not its sources. */
    disableSourceOfProjectReferenceRedirect?: boolean | null;
    /** Lifts an editor's limit on how much JavaScript a project may hold. */
    disableSizeLimit?: boolean | null;
    /** Extensions of the language service. `tsc` does not load them. */
    plugins?: CompilerOptions.Plugin[] | null;

    // Reports

    /** Prints errors in colour, with the code around them. */
    pretty?: boolean | null;
    /** Prints long types in full. */
    noErrorTruncation?: boolean | null;
    /** Does not clear the terminal between builds in watch mode. */
    preserveWatchOutput?: boolean | null;
    /** Prints the path of each file in the program. */
    listFiles?: boolean | null;
    /** Prints the path of each file that is written. */
    listEmittedFiles?: boolean | null;
    /** Prints why each file is in the program. */
    explainFiles?: boolean | null;
    /** Prints each step of the search for each import. */
    traceResolution?: boolean | null;
    /** Prints the time and the memory that the build took. */
    diagnostics?: boolean | null;
    /** Prints time, memory and counts in more detail. */
    extendedDiagnostics?: boolean | null;
    /** The file to write a profile of the compiler's run to. */
    generateCpuProfile?: string | null;
    /** The folder to write a trace of events and types to. */
    generateTrace?: string | null;

    // Options on their way out

    /** Silences the errors about options that this version deprecated. */
    ignoreDeprecations?: CompilerOptions.IgnoreDeprecations | null;
    /** @deprecated It has no effect. */
    charset?: string | null;
    /** @deprecated An early form of `outFile`. */
    out?: string | null;
    /** @deprecated Use `verbatimModuleSyntax`. */
    importsNotUsedAsValues?: CompilerOptions.ImportsNotUsedAsValues | null;
    /** @deprecated Use `verbatimModuleSyntax`. */
    preserveValueImports?: boolean | null;
    /** @deprecated It kept numbers and symbols out of `keyof`. */
    keyofStringsOnly?: boolean | null;
    /** @deprecated It kept `"use strict"` out of emitted modules. */
    noImplicitUseStrict?: boolean | null;
    /** @deprecated It erased type parameters before it compared signatures. */
    noStrictGenericChecks?: boolean | null;
    /** @deprecated It let an object literal have properties that its type lacks. */
    suppressExcessPropertyErrors?: boolean | null;
    /** @deprecated It let any key index an object that has no index signature. */
    suppressImplicitAnyIndexErrors?: boolean | null;
  };

  /** The values of the compiler's options. */
  namespace CompilerOptions {
    /** An edition of JavaScript. */
    type Target =
      Spellings<`ES${3 | 5 | 6 | 2015 | 2016 | 2017 | 2018 | 2019 | 2020 | 2021 | 2022 | 2023 | 2024 | 2025 | 2026 | 'Next'}`>;
    /** A set of built-in declarations. */
    type Lib = Spellings<Library>;
    /** A module format, or a version of Node whose rules pick one for each file. */
    type Module = Spellings<
      | 'None'
      | 'CommonJS'
      | 'AMD'
      | 'UMD'
      | 'System'
      | 'Preserve'
      | `ES${6 | 2015 | 2020 | 2022 | 'Next'}`
      | `Node${16 | 18 | 20 | 'Next'}`
    >;
    /** A way of finding an imported file. `Node` is `Node10`. */
    type ModuleResolution = Spellings<'Classic' | 'Node' | 'Node10' | 'Node16' | 'NodeNext' | 'Bundler'>;
    /** `legacy` goes by imports and exports, `auto` also by `type` and JSX, and `force` makes each source a module. */
    type ModuleDetection = Spellings<'Auto' | 'Legacy' | 'Force'>;
    /** JSX is kept (`preserve`, `react-native`), or becomes calls of a factory (`react`) or of a runtime (the rest). */
    type JSX = Spellings<'Preserve' | 'React'> | 'react-native' | 'react-jsx' | 'react-jsxdev';
    /** A line ending. */
    type NewLine = Spellings<'CRLF' | 'LF'>;
    /** What becomes of an import that only types use. */
    type ImportsNotUsedAsValues = 'remove' | 'preserve' | 'error';
    /** A version that deprecated options. */
    type IgnoreDeprecations = '5.0' | '6.0';
    /** An extension of the language service, with any settings of its own beside its name. */
    type Plugin = ({} | JsonObject) & {
      /** The package to load. */
      name?: string;
    };
  }

  /** How watch mode notices a change. `null` takes back an inherited setting. */
  type WatchOptions = {
    /** How to watch a file. */
    watchFile?:
      | WatchOptions.WatchFileKind
      | Lowercase<WatchOptions.WatchFileKind>
      | Uncapitalize<WatchOptions.WatchFileKind>
      | null;
    /** How to watch a folder where the system cannot watch a whole tree. */
    watchDirectory?:
      | WatchOptions.WatchDirectoryKind
      | Lowercase<WatchOptions.WatchDirectoryKind>
      | Uncapitalize<WatchOptions.WatchDirectoryKind>
      | null;
    /** How to poll when the system has no watcher left to give. */
    fallbackPolling?:
      | WatchOptions.PollingWatchKind
      | Lowercase<WatchOptions.PollingWatchKind>
      | Uncapitalize<WatchOptions.PollingWatchKind>
      | null;
    /** Acts on a change in a folder at once, with no short wait for more. */
    synchronousWatchDirectory?: boolean | null;
    /** Patterns of folders not to watch. */
    excludeDirectories?: string[] | null;
    /** Patterns of files not to watch. */
    excludeFiles?: string[] | null;
  };

  /** The values of the options of watch mode. */
  namespace WatchOptions {
    /** A way to watch a file. */
    type WatchFileKind = WatchDirectoryKind | 'PriorityPollingInterval' | 'UseFsEventsOnParentDirectory';
    /** A way to watch a folder. */
    type WatchDirectoryKind =
      'UseFsEvents' | 'FixedPollingInterval' | 'DynamicPriorityPolling' | 'FixedChunkSizePolling';
    /** A way to poll. */
    type PollingWatchKind = 'FixedInterval' | 'PriorityInterval' | 'DynamicPriority' | 'FixedChunkSize';
  }

  /** Which types an editor fetches for a JavaScript project. `null` takes back an inherited setting. */
  type TypeAcquisition = {
    /** Whether to fetch any. */
    enable?: boolean | null;
    /** Packages to fetch types for, beyond those that are found. */
    include?: string[] | null;
    /** Packages not to fetch types for. */
    exclude?: string[] | null;
    /** Does not guess a package from a file's name, such as `jquery.js`. */
    disableFilenameBasedTypeAcquisition?: boolean | null;
  };

  /** One project that this one depends on. */
  type References = {
    /** Its configuration file, or the folder of its tsconfig.json. */
    path: string;
    /** The path as it was written. The compiler fills it in when it reads the file. */
    originalPath?: string;
    /** Says that a cycle through this reference is meant. */
    circular?: boolean;
    /** @deprecated It put the project's output in front of this one's `outFile`. */
    prepend?: boolean;
  };
}
