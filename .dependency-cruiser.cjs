// ESLint checks the direction of imports. Cycles are checked here, since ESLint's plugins skip type-only imports.
module.exports = {
  forbidden: [{ name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } }],
  options: { tsPreCompilationDeps: true },
};
