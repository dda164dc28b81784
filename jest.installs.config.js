import config from './jest.config.js'

// These install from the npm registry and take minutes, so `npm test` leaves them out.
export default { ...config, testMatch: ['**/tests/installs/*.test.ts'], testPathIgnorePatterns: [] }
