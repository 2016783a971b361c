module.exports = {
  testMatch: ["<rootDir>/{packages/*/test,test}/**/*.test.ts"],
  modulePathIgnorePatterns: ["/dist/", "/build/", "/target/", "/fixtures/", "<rootDir>/.tools/"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.js" },
  testTimeout: 180_000,
  maxWorkers: 2,
};
