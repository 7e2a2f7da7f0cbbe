import { parse, runTypeChain } from 'typechain';

await runTypeChain({ cwd: '.', target: 'ethers-v6', filesToProcess: ['a.abi'], allFiles: ['a.abi'] });
// @ts-expect-error only the flags and the input folder are optional
await runTypeChain({ cwd: '.', filesToProcess: [], allFiles: [] });
parse([], 'Token').functions.transfer[0].name satisfies string;
