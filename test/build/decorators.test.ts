import { mainHosts } from "../support/hosts";
import { outputOf } from "../support/processes";
import { compilePrices, HANDLERS, PRINTED } from "./prices";
import { IMPORT, project } from "./project";

const WITH_METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** Serves both dialects, and tells which one called it. */
const WRAPPING = `
function tagged(method: any, _context: unknown, descriptor?: any): any {
  const inner = descriptor?.value ?? method;
  const value = (...values: unknown[]) => \`\${inner(...values)} (\${descriptor ? "experimental" : "standard"})\`;
  return descriptor ? { ...descriptor, value } : value;
}`;

let classpath: string[];
beforeAll(async () => {
  classpath = await compilePrices();
});

const projectWith = (compilerOptions: object, source: string) =>
  project(classpath, { "tsconfig.json": JSON.stringify({ compilerOptions }), "src/index.ts": source });

test.each([
  ["standard decorators", {}, "standard"],
  ["experimentalDecorators", { experimentalDecorators: true }, "experimental"],
  ["emitDecoratorMetadata", WITH_METADATA, "experimental"],
])("binds with %s, through another decorator's wrapper", async (_, options, dialect) => {
  const source = HANDLERS.replace('@javaFunction("com.shop.Prices::label")', "@tagged $&") + WRAPPING;
  const { build, run } = projectWith(options, source);
  expect(await build()).toMatchObject({ status: 0, stderr: "" });
  for (const host of mainHosts) {
    expect(await outputOf(run(["com.shop.Prices"], {}, host))).toBe(PRINTED.replace("tea", `tea (${dialect})`));
  }
});

test("lists every parameter type that the metadata shows to be wrong", async () => {
  const source = `${IMPORT}
    export class Handlers {
      @javaFunction("com.shop.Prices::quote")
      static swapped(count: number, sku: string) {}
      @javaFunction("com.shop.Prices::format(long)")
      static lossy(cents: number) {}
      @javaFunction("com.shop.Prices::format(int)")
      static tooMany(cents: number, currency: string) {}
      @javaFunction("com.shop.Prices::label")
      static withoutReceiver(sku: string) {}
    }`;
  const { status, stderr } = await projectWith(WITH_METADATA, source).build();
  expect(status).toBe(1);
  expect(stderr).toMatchSnapshot();
});

test.each([
  ["standard decorators", {}],
  ["experimentalDecorators", { experimentalDecorators: true }],
])("refuses an instance method as a handler, with %s", async (_, options) => {
  const source = `${IMPORT}\nexport class Handlers { @javaFunction("com.shop.Prices::label") label() {} }`;
  const { status, stderr } = await projectWith(options, source).build();
  expect(status).toBe(1);
  expect(stderr).toContain("src/index.ts:2: @javaFunction belongs on a static method, and label is none.");
});
