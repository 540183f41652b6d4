export default {
  entry: [
    'src/{action,cli}/index.ts',
    '__tests__/**/*.test.ts',
    // These are run by hand or by path, not from package.json.
    'bench/{coverage,formatters,parse-only,switch-off}.js',
    'bench/peak-memory.cjs',
    'scripts/render-comment.js'
  ],
  project: ['{src,__tests__,bench,scripts}/**/*.{ts,js,cjs}'],
  ignoreBinaries: ['java'],
  // Only the schemas in them are read, as files.
  ignoreDependencies: ['@microsoft/jest-sarif', '@octokit/graphql-schema', '@octokit/openapi']
}
