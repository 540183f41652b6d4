const SUPPORT = '<rootDir>/__tests__/support/jest'

const typescript = {
  testEnvironment: `${SUPPORT}/environment.js`,
  setupFilesAfterEnv: [`${SUPPORT}/clean-up.js`],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.[jt]s$': `${SUPPORT}/transformer.js` },
  // Jest loads these itself, before any sandbox exists.
  transformIgnorePatterns: ['/node_modules/', '/support/jest/']
}

export default {
  testTimeout: 120_000,
  // Jest would leave one core idle, which on a small runner is half of them.
  maxWorkers: '100%',
  // A worker's heap is large by the end, and a busy machine needs time to free it.
  workerGracefulExitTimeout: 5000,
  projects: [
    {
      ...typescript,
      displayName: 'node',
      globalSetup: `${SUPPORT}/isolate.js`,
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/__tests__/real-spring/']
    },
    {
      // The parts of the engine, without git, processes, generated inputs or the large tables.
      ...typescript,
      displayName: 'quick',
      testMatch: ['<rootDir>/__tests__/{analysis,fixes,java,libraries,review,spring}/*.test.ts'],
      testPathIgnorePatterns: ['(bundle|findings|markdown|property|screen|syntax|wording).test.ts']
    },
    {
      ...typescript,
      displayName: 'spring',
      testMatch: ['<rootDir>/__tests__/real-spring/**/*.test.ts']
    }
  ]
}
