export default {
  async libsql() {
    const database = new (await import("libsql")).default(":memory:");
    return database.prepare("select upper(?) as word").all("tea");
  },
  async "sql.js"() {
    const { Database } = await (await import("sql.js")).default();
    return new Database().exec("select 6 * 7 as answer");
  },
  async "classic-level"() {
    const [{ mkdtempSync, rmSync }, { tmpdir }] = await Promise.all([import("node:fs"), import("node:os")]);
    const folder = mkdtempSync(`${tmpdir()}/level-`);
    const database = new (await import("classic-level")).ClassicLevel(folder);
    await database.put("a", "tea");
    const entries = await database.iterator().all();
    await database.close();
    rmSync(folder, { recursive: true });
    return entries;
  },
  knex: async () => (await import("knex")).default({ client: "pg" })("lines").where({ sku: "it's" }).toString(),
  pg: async () => (await import("pg")).default.types.getTypeParser(1007)("{1,2}"),
  mysql2: async () => (await import("mysql2")).default.format("select ?", [["a'", 1]]),
  mongodb: async () => Buffer.from((await import("mongodb")).BSON.serialize({ a: 1 })).toString("hex"),
  async graphql() {
    const { buildSchema, graphql } = await import("graphql");
    return graphql({ schema: buildSchema("type Query { a: Int }"), source: "{ a }", rootValue: { a: 1 } });
  },
};
