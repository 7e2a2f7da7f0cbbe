/** The values of `process.platform`, of `process.arch`, and the C libraries that npm tells apart on Linux. */
type KnownNames = {
  os: 'aix' | 'android' | 'darwin' | 'freebsd' | 'linux' | 'openbsd' | 'sunos' | 'win32';
  cpu:
    'arm' | 'arm64' | 'ia32' | 'loong64' | 'mips' | 'mipsel' | 'ppc' | 'ppc64' | 'riscv64' | 's390' | 's390x' | 'x64';
  libc: 'glibc' | 'musl';
};

/** For each field any name, with the known ones and their negations suggested. A look-up has no alias to print. */
export type PlatformName = { [Field in keyof KnownNames]: `${'' | '!'}${KnownNames[Field]}` | (string & {}) };
