// Classes that other tools have written, and Jackson 3.

import { delimiter, join } from "node:path";
import { javaHome, javaHosts } from "../support/hosts";
import { mavenClasspath } from "../support/maven";
import { execute, outputOf, runJava, tsjni } from "../support/processes";
import { buildLibrary, linkPackage, temporaryFolder } from "../support/projects";
import { compileKotlin } from "./kotlin/compiler";

const folder = temporaryFolder({
  "package.json": JSON.stringify({ tsjni: { values: "json" } }),
  "Data.kt": `import com.fasterxml.jackson.annotation.*
    data class Order(val id: Long, @JsonProperty("sku_code") val sku: String, val note: String = "none", val isOpen: Boolean = true) {
      @JsonIgnore var secret: String = "secret"
    }`,
  "Main.java": `import com.fasterxml.jackson.annotation.*;
    import lombok.*;
    import lombok.experimental.SuperBuilder;
    import tools.jackson.databind.*;
    public class Main {
      @Data public static class Mutable { long id; boolean isActive; @JsonIgnore boolean isAdmin; String xCoord; }
      @Value public static class Frozen { long id; String first; String last; }
      @Data public static class Partly { final String name; int age; final long id; }
      @Getter @Builder @EqualsAndHashCode public static class Built { private String name; @JsonProperty("n") private int count; }
      @Getter @SuperBuilder @EqualsAndHashCode public static class Base { private final long id; }
      @Getter @SuperBuilder @EqualsAndHashCode(callSuper = true) public static class Derived extends Base { private final String name; }
      @Getter @EqualsAndHashCode public static class Swapped {
        private final String first, last;
        public Swapped(String last, String first) { this.first = first; this.last = last; }
      }
      public record All(Mutable mutable, Frozen frozen, Partly partly, Built built, Derived derived, Order order, JsonNode node) {}
      static native All echo(All all);
      static native Order order();
      static native Swapped swapped(Swapped value);
      public static void main(String[] arguments) {
        System.loadLibrary("beans");
        Mutable mutable = new Mutable();
        mutable.setActive(true);
        mutable.setXCoord("x");
        Partly partly = new Partly("p", 3);
        partly.setAge(4);
        All all = new All(mutable, new Frozen(1, "a", "b"), partly, Built.builder().name("b").count(2).build(),
            Derived.builder().id(5).name("d").build(), new Order(6, "tea", "n", false), new ObjectMapper().readTree("{\\"a\\":[1,2.0,null,\\"s\\"]}"));
        All back = echo(all);
        System.out.println(back.equals(all) ? "equal" : all + " came back as " + back);
        System.out.println(order());
        System.out.println(swapped(new Swapped("a", "b")).equals(new Swapped("a", "b")));
      }
    }`,
  "index.ts": `import { javaFunction } from "tsjni";
    javaFunction("Main::echo", (all) => { console.log(JSON.stringify(all)); return all; });
    javaFunction("Main::order", () => ({ id: 7, sku_code: "tea" }));
    javaFunction("Main::swapped", (value) => value);`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: "Preserve", target: "ES2022", types: [] },
  }),
});

let classpath: string[];
let libraryPath: string;
beforeAll(async () => {
  linkPackage(folder);
  const jars = await mavenClasspath([
    "tools.jackson.core:jackson-databind:3.3.0",
    "org.jetbrains.kotlin:kotlin-stdlib:2.4.21",
  ]);
  const [lombok] = await mavenClasspath(["org.projectlombok:lombok:1.18.48"]);
  classpath = [join(folder, "classes"), ...jars];
  const run = (tool: string, ...args: string[]) =>
    outputOf(execute(join(javaHome, "bin", tool), args, { cwd: folder }));
  await compileKotlin(join(folder, "Data.kt"), jars, classpath[0]);
  // Without -parameters, so the constructors have no names.
  await run(
    "javac",
    "-cp",
    [...classpath, lombok].join(delimiter),
    "-processorpath",
    lombok,
    "-d",
    "classes",
    "Main.java",
  );
  libraryPath = await buildLibrary(join(folder, "index.ts"), "beans", classpath);
}, 600_000);

test.each(javaHosts)("Lombok's and Kotlin's classes and Jackson 3's tree cross both ways on $name", async (host) => {
  const [json, ...rest] = (await outputOf(runJava(host, ["Main"], { classpath, libraryPath }))).trim().split("\n");
  expect(JSON.parse(json)).toEqual({
    // As in Jackson, the annotation on the field isAdmin does not reach the property admin.
    mutable: { id: 0, active: true, admin: false, xCoord: "x" },
    frozen: { id: 1, first: "a", last: "b" },
    partly: { name: "p", age: 4, id: 3 },
    built: { name: "b", n: 2 },
    derived: { id: 5, name: "d" },
    order: { id: 6, sku_code: "tea", note: "n", isOpen: false },
    node: { a: [1, 2, null, "s"] },
  });
  expect(rest).toEqual(["equal", "Order(id=7, sku=tea, note=none, isOpen=true)", "true"]);
});

test("tsjni types declares what those handlers take and give", async () => {
  await outputOf(tsjni(["types", "--classpath", classpath.join(delimiter), "--out", "types"], { cwd: folder }));
  await outputOf(execute(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd: folder }));
});
