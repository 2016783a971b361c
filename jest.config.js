module.exports = {
  testMatch: ["<rootDir>/{packages/*/test,test}/**/*.test.ts"],
  // The tests in test/full take minutes, and `npm run test:full` adds them.
  testPathIgnorePatterns: process.env.TEST_FULL ? [] : ["<rootDir>/test/full/"],
  modulePathIgnorePatterns: [
    "/dist/",
    "<rootDir>/build/",
    "<rootDir>/(examples|java-harness)/.*/target/",
    "/fixtures/",
    "<rootDir>/.tools/",
  ],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.js" },
  testTimeout: 180_000,
  maxWorkers: 2,
};
