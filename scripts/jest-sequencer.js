// Jest would take the largest files first, and a small file of slow tests would end the run alone on one core.
const { statSync } = require("node:fs");

const SLOWEST = [/full.install/, /full.packages/, /test.full/, /test.conformance/, /test.robustness/, /./];
const rankOf = ({ path }) => SLOWEST.findIndex((pattern) => pattern.test(path));

module.exports = class Sequencer {
  sort(tests) {
    return tests.toSorted((a, b) => rankOf(a) - rankOf(b) || statSync(b.path).size - statSync(a.path).size);
  }

  cacheResults() {}
};
