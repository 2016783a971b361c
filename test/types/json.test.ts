import { delimiter, join } from "node:path";
import { jarsListedIn } from "../support/maven";
import { outputOf, tsjni } from "../support/processes";
import { compileJava } from "../support/projects";
import { errorsIn, project } from "./project";

const FIXTURES = join(__dirname, "../json");
const folder = project({
  "package.json": JSON.stringify({
    tsjni: { values: "json", typesOut: "types", types: ["java.io.StringReader", "java.util.Properties"] },
  }),
  "index.ts": `import { importClass, javaFunction, toJs, toStream } from "tsjni";
    import type { fixture, java } from "./types/java.js";
    type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
    const is = <Expected>() => <Actual>(_: Actual & (Same<Actual, Expected> extends true ? unknown : never)) => {};

    javaFunction("fixture.Samples::echo", (sample) => {
      is<number>()(sample.id);
      is<[string, string, string, string]>()([sample.instant, sample.date, sample.legacy, sample.path] as [typeof sample.instant, typeof sample.date, typeof sample.legacy, typeof sample.path]);
      is<readonly number[]>()(sample.set);
      is<{ readonly [key: string]: string }>()(sample.byId);
      is<readonly number[] | undefined>()(sample.bySize.SMALL);
      is<{ readonly [key: string]: unknown }>()(sample.free);
      is<number>()(sample.settable.content.frozen.size);
      return { ...sample, date: new Date(), duration: { hours: 1 }, set: new Set([1n]) };
    });
    javaFunction("fixture.Beans::user", (user) => {
      is<"id" | "full_name" | "version" | "role" | "born" | "friend" | "card" | "tags" | "url">()("" as keyof typeof user);
      is<"admin" | "GUEST">()(user.role);
      is<"last_digits">()("" as keyof typeof user.card);
      is<"id" | "full_name" | "password" | "role" | "born" | "friend" | "card" | "tags">()("" as keyof fixture.Beans$User$input);
      return { full_name: user.full_name };
    });
    javaFunction("fixture.Beans::userExactly", (user) => ({ id: user.getId() + 1n }), { values: "exact" });
    javaFunction("fixture.Samples::live", (long, entries) => [long + 1n, entries.size()], { live: true });
    javaFunction("fixture.Beans::service", (service) => service.getState());
    // @ts-expect-error A long is a number here.
    javaFunction("fixture.Samples::number", (value: bigint) => value);
    // @ts-expect-error No date is a boolean.
    javaFunction("fixture.Times::stay", (stay) => ({ ...stay, days: [true] }));

    declare const byId: java.util.Map<bigint, java.time.LocalDate>;
    is<Record<string, string>>()(toJs(byId));
    toStream(new (importClass("java.io.StringReader"))("text"));
    declare const chunks: AsyncIterable<Uint8Array>;
    new (importClass("java.util.Properties"))().load(chunks);`,
});

test("the declarations follow the setting, the annotations and each binding's own setting", async () => {
  const jars = await jarsListedIn(FIXTURES);
  const classes = await compileJava(join(FIXTURES, "java"), jars);
  await outputOf(tsjni(["types", "--classpath", [classes, ...jars].join(delimiter)], { cwd: folder }));
  expect(errorsIn(folder)).toEqual({});
});
