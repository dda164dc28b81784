export default {
  testMatch: ['**/tests/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/tests/browser/', '<rootDir>/tests/installs/'],
  modulePathIgnorePatterns: ['<rootDir>/.turbo/', '<rootDir>/dist/', '<rootDir>/storage/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          parser: { syntax: 'typescript' },
          target: 'es2023',
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  // Tests run against the packages' source, so a change needs no build first.
  moduleNameMapper: {
    '^@atomicjs/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@atomicjs/([^/]+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
  },
  globalSetup: './tests/support/servers/global-setup.js',
  globalTeardown: './tests/support/servers/global-teardown.js',
  testTimeout: 60_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
}
