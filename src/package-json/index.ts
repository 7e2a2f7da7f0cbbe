import type { JsonObject, JsonValue } from '../json/json-value.js';
import type { PlatformName } from './internal/platform.js';

/**
 * The contents of a package.json file.
 *
 * @remarks
 * Every field is optional, and a field that is not listed may hold any JSON. The shape of a value is checked, and the
 * grammar of a string is not: any string passes as a name, a version or a range. The types of the fields are in the
 * namespace of the same name, as `PackageJson.Exports`.
 *
 * A spread of one, `{ ...manifest, version }`, needs `as PackageJson`: a look-up in `dependencies` may give `undefined`,
 * which is no JSON. To add or require a field, intersect: an interface cannot extend this type.
 *
 * @example
 * ```ts
 * import type { PackageJson } from 'type-lattice/package-json';
 *
 * const manifest: PackageJson = { name: 'app', exports: { '.': './index.js' }, prettier: { semi: true } };
 * //@ts-expect-error Type '"esm"' is not assignable
 * const typo: PackageJson = { type: 'esm' };
 * ```
 */
export type PackageJson = JsonObject &
  PackageJson.PackageJsonStandard &
  PackageJson.NodeJsStandard &
  PackageJson.NonStandardEntryPoints &
  PackageJson.TypeScriptConfiguration &
  PackageJson.YarnConfiguration &
  PackageJson.JSPMConfiguration;

/** The types of the fields of a package.json file. */
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace PackageJson {
  /** The fields that npm documents, with no room for others: `keyof` and `Omit` see each of them. */
  interface PackageJsonStandard {
    /** What the package is installed and imported as, with its scope if it has one. */
    name?: string;
    /** A semantic version, such as `1.4.0`. */
    version?: string;
    /** A summary that search results show. */
    description?: string;
    /** Words that a search finds the package by. */
    keywords?: string[];
    /** The address of the project's site. */
    homepage?: string;
    /** Where to report a fault. */
    bugs?: BugsLocation;
    /** An SPDX expression, `SEE LICENSE IN` and a file name, or `UNLICENSED`. */
    license?: string;
    /** @deprecated Write one SPDX expression in `license`. */
    licenses?: (({} | JsonObject) & {
      /** The name of the licence. */
      type?: string;
      /** The address of its text. */
      url?: string;
    })[];
    /** The one person who is credited first. */
    author?: Person;
    /** The other people who are credited. */
    contributors?: Person[];
    /** The accounts that may publish, as the registry fills them in. */
    maintainers?: Person[];
    /** Where to give money: one place or several. */
    funding?: Funding | Funding[];
    /** Patterns of the files to pack. Without it, all are packed that no ignore file names. */
    files?: string[];
    /** Whether Node loads the package's `.js` files as ES modules or as CommonJS. */
    type?: 'module' | 'commonjs';
    /** The file that the package's bare name leads to, unless there is `exports`. */
    main?: string;
    /** All that others can import from the package, by subpath and by condition. */
    exports?: Exports;
    /** Specifiers that begin with `#` and resolve only inside the package. */
    imports?: Imports;
    /** The files to link as commands, by command name. A single path takes the package's name. */
    bin?: string | Partial<Record<string, string>>;
    /** Manual pages, each a file whose name ends in its section's number. */
    man?: string | string[];
    /** The folders that hold each sort of file. */
    directories?: DirectoryLocations;
    /** Where the source is kept. A string is an address, or a short form such as `github:user/project`. */
    repository?:
      | string
      | (({} | JsonObject) & {
          /** The version control system, such as `git`. */
          type?: string;
          /** The address to clone. */
          url: string;
          /** The package's folder, where the repository holds several. */
          directory?: string;
        });
    /** Shell commands, by the name that `npm run` takes or by the event that starts them. */
    scripts?: Scripts;
    /** `false` stops npm from building a `binding.gyp` that it finds. */
    gypfile?: boolean;
    /** Settings that scripts read from `npm_package_config_*` variables. */
    config?: JsonObject;
    /** The packages that are installed with this one. */
    dependencies?: Dependency;
    /** The packages that are installed only for work on this one. */
    devDependencies?: Dependency;
    /** The packages that this one shares with the project that uses it. */
    peerDependencies?: Dependency;
    /** More about each peer dependency, by its name. */
    peerDependenciesMeta?: Partial<
      Record<
        string,
        ({} | JsonObject) & {
          /** Whether the peer may be absent. npm does not install an optional one. */
          optional?: boolean;
        }
      >
    >;
    /** The packages whose failure to install is no error. */
    optionalDependencies?: Dependency;
    /** The dependencies to pack inside the tarball. `true` means all of them. */
    bundleDependencies?: string[] | boolean;
    /** Another spelling of `bundleDependencies`. */
    bundledDependencies?: string[] | boolean;
    /** Versions to force anywhere in the tree. Only the top project's are read. */
    overrides?: DependencyOverrides;
    /** Which dependencies may run install scripts, by name or by name and version. */
    allowScripts?: Partial<Record<string, boolean>>;
    /** The version ranges of the runtimes and tools that the package works with. */
    engines?: Partial<Record<string, string>> & {
      /** The range of Node. */
      node?: string;
      /** The range of npm. */
      npm?: string;
    };
    /** @deprecated npm ignores it. The user's `engine-strict` setting decides. */
    engineStrict?: boolean;
    /** The operating systems to install on. A leading `!` rules one out. */
    os?: PlatformName['os'] | PlatformName['os'][];
    /** The processors to install on. A leading `!` rules one out. */
    cpu?: PlatformName['cpu'] | PlatformName['cpu'][];
    /** The C libraries to install with, on Linux. A leading `!` rules one out. */
    libc?: PlatformName['libc'] | PlatformName['libc'][];
    /** What work on the package needs. npm checks it before `install`, `ci` and `run`. */
    devEngines?: {
      /** The processor, or a choice of them. */
      cpu?: DevEngineDependency | DevEngineDependency[];
      /** The operating system, or a choice of them. */
      os?: DevEngineDependency | DevEngineDependency[];
      /** The C library, or a choice of them. */
      libc?: DevEngineDependency | DevEngineDependency[];
      /** The JavaScript runtime, or a choice of them. */
      runtime?: DevEngineDependency | DevEngineDependency[];
      /** The package manager, or a choice of them. */
      packageManager?: DevEngineDependency | DevEngineDependency[];
    };
    /** @deprecated npm ignores it. It asked for a warning on a local install. */
    preferGlobal?: boolean;
    /** `true` makes npm refuse to publish the package. */
    private?: boolean;
    /** The settings of npm that apply while it publishes. */
    publishConfig?: PublishConfig;
    /** The folders of the packages that are developed and linked together. */
    workspaces?: WorkspacePattern[] | WorkspaceConfig;
  }

  /** The fields that Node documents and npm does not. */
  type NodeJsStandard = {
    /** The package manager that Corepack runs for the project, as `name@version`. */
    packageManager?: string;
  };

  /** The fields that bundlers read. */
  interface NonStandardEntryPoints {
    /** The ES module that a bundler takes in the place of `main`. */
    module?: string;
    /** Source that was not compiled down: one file, or a file for each entry. */
    esnext?: string | Partial<Record<string, string>>;
    /** A file in the place of `main` for browsers, or a replacement for each module. `false` leaves one out. */
    browser?: string | Partial<Record<string, string | false>>;
    /** Whether a file must be kept although nothing of it is used, or patterns of those that must. */
    sideEffects?: boolean | string[];
  }

  /** The fields that TypeScript reads. */
  type TypeScriptConfiguration = {
    /** The declaration file that describes `main`. */
    types?: string;
    /** Another spelling of `types`. */
    typings?: string;
    /** For a range of compiler versions, the files that each subpath leads to. */
    typesVersions?: Partial<Record<string, Partial<Record<string, string[]>>>>;
  };

  /** The fields that Yarn reads. */
  type YarnConfiguration = {
    /** Whether Yarn 1 must settle on a single version of each package. */
    flat?: boolean;
    /** Versions to force anywhere in the tree, by package name or path. */
    resolutions?: Dependency;
  };

  /** The field that jspm reads. */
  type JSPMConfiguration = {
    /** Fields that jspm takes in the place of those at the top. */
    jspm?: PackageJson;
  };

  // `{} | JsonObject` lets a literal have more fields. `JsonObject` alone would refuse a value typed by an interface.

  /** Someone to credit. A string is written `Name <email> (url)`, and needs only the name. */
  type Person =
    | string
    | (({} | JsonObject) & {
        /** What the person is called. */
        name: string;
        /** The person's mail address. */
        email?: string;
        /** The address of the person's site. */
        url?: string;
      });

  /** Where to report a fault. A string is the address of the tracker. */
  type BugsLocation =
    | string
    | (({} | JsonObject) & {
        /** The address of the tracker. */
        url?: string;
        /** A mail address that takes reports. */
        email?: string;
      });

  /** A place that takes money. A string is its address. */
  type Funding =
    | string
    | (({} | JsonObject) & {
        /** The sort of place, such as `github` or `individual`. */
        type?: string;
        /** Its address. */
        url: string;
      });

  /** The folders of a package. npm acts on `bin` and `man` alone. */
  type DirectoryLocations = {
    /** A folder of another sort. */
    [sort: string]: JsonValue | undefined;
    /** Each file here is linked as a command. */
    bin?: string;
    /** Each file here is a manual page. */
    man?: string;
    /** The library's code. */
    lib?: string;
    /** The documentation. */
    doc?: string;
    /** The examples. */
    example?: string;
    /** The tests. */
    test?: string;
  };

  /** Shell commands by name. `preX` and `postX` run around any script `X`. */
  type Scripts = Partial<Record<string, string>> & {
    /** Runs first when the package is installed. */
    preinstall?: string;
    /** Runs when the package is installed, in the place of a `node-gyp` build. */
    install?: string;
    /** Runs after `install`. */
    postinstall?: string;
    /** Runs after a command has changed `node_modules`. */
    dependencies?: string;
    /** Runs before `prepare`. */
    preprepare?: string;
    /** Runs before packing, on a plain `npm install`, and on an install from git. */
    prepare?: string;
    /** Runs after `prepare`. */
    postprepare?: string;
    /** Runs before the tarball is made. */
    prepack?: string;
    /** Runs after the tarball is made. */
    postpack?: string;
    /** @deprecated It runs on a plain `npm install`. Use `prepare` or `prepublishOnly`. */
    prepublish?: string;
    /** Runs first on `npm publish`, and at no other time. */
    prepublishOnly?: string;
    /** Runs once the package is uploaded. */
    publish?: string;
    /** Runs after `publish`. */
    postpublish?: string;
    /** Runs before `npm version` changes the version. */
    preversion?: string;
    /** Runs once the version has changed, before the commit. */
    version?: string;
    /** Runs after the commit of the new version. */
    postversion?: string;
    /** Runs before `test`. */
    pretest?: string;
    /** What `npm test` runs. */
    test?: string;
    /** Runs after `test`. */
    posttest?: string;
    /** Runs before `start`. */
    prestart?: string;
    /** What `npm start` runs. Without it, that is `node server.js`. */
    start?: string;
    /** Runs after `start`. */
    poststart?: string;
    /** Runs before `stop`. */
    prestop?: string;
    /** What `npm stop` runs. */
    stop?: string;
    /** Runs after `stop`. */
    poststop?: string;
    /** Runs before `restart`. */
    prerestart?: string;
    /** What `npm restart` runs. Without it, that is `stop` and then `start`. */
    restart?: string;
    /** Runs after `restart`. */
    postrestart?: string;
    /** @deprecated npm 7 and later run no script when they remove a package. */
    preuninstall?: string;
    /** @deprecated npm 7 and later run no script when they remove a package. */
    uninstall?: string;
    /** @deprecated npm 7 and later run no script when they remove a package. */
    postuninstall?: string;
  };

  /** For each package name a version range, a tag, an address, a path or an `npm:` alias. */
  type Dependency = Partial<Record<string, string>>;

  /** For each package the version to force, or the overrides beneath it, where `.` is the package itself. */
  type DependencyOverrides = { [Name in string]?: string | DependencyOverrides };

  /** One thing that work on a package needs. */
  type DevEngineDependency = {
    /** What is needed, such as `node` or `linux`. */
    name: string;
    /** The range that its version must be in. */
    version?: string;
    /** What happens if it is not there: `error` unless set. pnpm can also `download` it. */
    onFail?: 'error' | 'warn' | 'ignore' | 'download';
  };

  /** What an import leads to: a file, a choice by key, the first valid one of a list, or `null` for nothing. */
  type Exports = string | null | ExportConditions | Exports[];

  /** Targets by subpath, such as `./utils`, or by condition, such as `import`. The first condition that holds wins. */
  type ExportConditions = { [subpathOrCondition: string]: Exports };

  /** Targets by private specifier. Unlike an export, a target may be another package. */
  type Imports = { [specifier: `#${string}`]: Exports };

  /** The settings of npm that apply while it publishes. */
  type PublishConfig = {
    /** Any other setting. */
    [setting: string]: JsonValue | undefined;
    /** Who can install a scoped package. */
    access?: 'public' | 'restricted';
    /** The address of the registry to publish to. */
    registry?: string;
    /** The tag that the new version gets, in the place of `latest`. */
    tag?: string;
    /** Whether to attach a signed statement of where the package was built. */
    provenance?: boolean;
  };

  /** The path of a workspace, or a glob of several. */
  type WorkspacePattern = string;

  /** The long form of `workspaces`. */
  type WorkspaceConfig = ({} | JsonObject) & {
    /** The folders of the workspaces. */
    packages?: WorkspacePattern[];
    /** The dependencies that Yarn 1 keeps inside their workspace. */
    nohoist?: WorkspacePattern[];
  };
}
