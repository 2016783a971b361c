export default {
  async "react-dom"() {
    const [{ createElement }, { renderToReadableStream }] = await Promise.all([
      import("react"),
      import("react-dom/server"),
    ]);
    return new Response(await renderToReadableStream(createElement("p", { title: "<" }, "é"))).text();
  },
  async vue() {
    const [{ createSSRApp }, { renderToString }] = await Promise.all([import("vue"), import("vue/server-renderer")]);
    return renderToString(
      createSSRApp({ data: () => ({ items: [1, 2] }), template: '<i v-for="n in items">{{ n }}</i>' }),
    );
  },
  async "preact-render-to-string"() {
    const [{ h }, { render }] = await Promise.all([import("preact"), import("preact-render-to-string")]);
    return render(h("b", { class: "a" }, "&"));
  },
  handlebars: async () =>
    (await import("handlebars")).default.compile("{{#each a}}{{this}};{{/each}}")({ a: ["<", 2] }),
  ejs: async () => (await import("ejs")).default.render("<%= a %>", { a: "<" }),
  pug: async () => (await import("pug")).default.render("ul\n  each n in [1, 2]\n    li= n"),
  nunjucks: async () => (await import("nunjucks")).default.renderString("{{ a | upper }}", { a: "tea" }),
  liquidjs: async () => new (await import("liquidjs")).Liquid().parseAndRender("{{ 2 | plus: 3 }}"),
  katex: async () => (await import("katex")).default.renderToString("\\frac{a}{b}"),
  "highlight.js": async () =>
    (await import("highlight.js")).default.highlight("int a = 1;", { language: "java" }).value,
  async jsdom() {
    const { window } = new (await import("jsdom")).JSDOM("<p>a</p><script>document.title = 1 + 1</script>", {
      runScripts: "dangerously",
    });
    return [window.document.title, window.getComputedStyle(window.document.querySelector("p")).display];
  },
  cheerio: async () => (await import("cheerio")).load("<ul><li>a<li>b</ul>")("li").last().text(),
};
