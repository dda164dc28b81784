import config from './jest.config.js'

// These drive Chromium through whole journeys, which is slow, so `npm test` leaves them out.
export default { ...config, testMatch: ['**/tests/browser/*.test.ts'], testPathIgnorePatterns: [] }
