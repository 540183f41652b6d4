const typescript = {
  testEnvironment: 'node',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/clean-up.js'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '^.+\\.ts$': ['ts-jest', { useESM: true }] }
}

export default {
  testTimeout: 120_000,
  projects: [
    {
      ...typescript,
      displayName: 'node',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/__tests__/real-spring/']
    },
    {
      ...typescript,
      displayName: 'spring',
      testMatch: ['<rootDir>/__tests__/real-spring/**/*.test.ts']
    }
  ]
}
