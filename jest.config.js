module.exports = {
  testMatch: ["<rootDir>/{packages/*/test,test}/**/*.test.ts"],
  // The tests in test/full take minutes, and `npm run test:full` adds them.
  // Those in test/platforms need an emulator, and `npm run test:platforms` adds them.
  testPathIgnorePatterns: [
    ...(process.env.TEST_FULL ? [] : ["<rootDir>/test/full/"]),
    ...(process.env.TEST_PLATFORM ? [] : ["<rootDir>/test/platforms/"]),
  ],
  modulePathIgnorePatterns: [
    "/dist/",
    "<rootDir>/build/",
    "<rootDir>/(examples|java-harness)/.*/target/",
    "/fixtures/",
    "<rootDir>/.tools/",
  ],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.js" },
  globalSetup: "<rootDir>/scripts/jest-setup.ts",
  globalTeardown: "<rootDir>/scripts/jest-teardown.ts",
  testSequencer: "<rootDir>/scripts/jest-sequencer.js",
  testTimeout: process.env.TEST_PLATFORM ? 1_800_000 : 180_000,
  maxWorkers: 2,
};
