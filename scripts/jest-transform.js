const { transformSync } = require("esbuild");

module.exports = {
  process(source, sourcefile) {
    return transformSync(source, {
      loader: "ts",
      format: "cjs",
      supported: { "dynamic-import": false },
      target: "node20",
      sourcemap: true,
      sourcefile,
    });
  },
};
