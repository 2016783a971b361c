export default {
  typescript: async () => (await import("typescript")).default.transpile("enum A { b }"),
  "@babel/core": async () =>
    (await import("@babel/core")).transformSync("a ** b", {
      plugins: ["@babel/plugin-transform-exponentiation-operator"],
      cwd: import.meta.dirname,
      configFile: false,
      babelrc: false,
    }).code,
  esbuild: async () =>
    (await (await import("esbuild")).transform("let a: number = 1 + 1", { loader: "ts", minify: true })).code,
  "@swc/core": async () =>
    (await (await import("@swc/core")).transform("const a = () => 1", { swcrc: false, jsc: { target: "es5" } })).code,
  terser: async () => (await (await import("terser")).minify("function add(first) { return first + 1 + 2; }")).code,
  prettier: async () => (await import("prettier")).format("a{b:c}", { parser: "css" }),
  sass: async () => (await import("sass")).compileString("a { b { c: 1px + 2px } }").css,
  less: async () => (await (await import("less")).default.render("@a: 2px; b { c: (@a * 2) }")).css,
  async autoprefixer() {
    const [postcss, autoprefixer] = await Promise.all([import("postcss"), import("autoprefixer")]);
    const plugin = autoprefixer.default({ overrideBrowserslist: ["safari 10"] });
    return (await postcss.default([plugin]).process("a { user-select: none }", { from: undefined })).css;
  },
  lightningcss: async () =>
    String((await import("lightningcss")).transform({ code: Buffer.from("a { color: #ff0000 }"), minify: true }).code),
};
