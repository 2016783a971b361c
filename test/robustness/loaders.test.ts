import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mainHosts } from "../support/hosts";
import { outputOf, runJava } from "../support/processes";
import { buildLibrary, compileJava, temporaryFolder } from "../support/projects";
import { built, linesOf } from "./scenarios";

const report = (loader, calls) => `Report[loader=${loader}, seen=[${loader}], calls=${calls}]`;

let guest: string[];
let moduleClasses: string;
beforeAll(async () => {
  const classes = await compileJava(join(__dirname, "guest"));
  mkdirSync(join(classes, "META-INF/services"), { recursive: true });
  writeFileSync(join(classes, "META-INF/services/guest.App$Plugin"), "guest.App$OwnPlugin\n");
  await buildLibrary(join(__dirname, "guest/guest.ts"), "guest", [classes], built.libraryPath);
  guest = [`-Dguest=${classes}`];

  const sources = temporaryFolder({
    "module-info.java": "module shop { opens shop.open; }",
    "shop/open/Open.java": "package shop.open; public record Open(int value) {}",
    "shop/hidden/Main.java": `package shop.hidden;
      public class Main {
        record Closed(int value) {}
        public String name = "main";
        native String describe(shop.open.Open open);
        static native void take(Closed closed);
        public static void main(String[] arguments) {
          System.loadLibrary("shop");
          System.out.println(new Main().describe(new shop.open.Open(1)));
          try { take(new Closed(1)); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
        }
      }`,
    "shop.ts": `import { javaFunction } from "tsjni";
      javaFunction("shop.hidden.Main::describe", (main, open) => main.name + open.value);
      javaFunction("shop.hidden.Main::take", () => {});`,
  });
  moduleClasses = await compileJava(sources);
  await buildLibrary(join(sources, "shop.ts"), "shop", [moduleClasses], built.libraryPath);
});

describe.each(mainHosts)("on $name", (host) => {
  test("classes and services of a child loader are found, with a null context loader and after an await", async () => {
    expect(await linesOf(host, "Loaders.childLoader", guest)).toEqual([report("child", 1)]);
  });

  test("two copies of an application each have their own classes and state", async () => {
    expect(await linesOf(host, "Loaders.twoCopies", guest)).toEqual([
      report("first", 1),
      report("second", 1),
      report("first", 2),
    ]);
  });

  test("a redeployed application's old loaders are collected", async () => {
    expect(await linesOf(host, "Loaders.redeploy", guest)).toEqual([
      report("first", 1),
      report("second", 1),
      "alive: []",
      report("third", 1),
    ]);
  });

  test("natives work in a package that is not exported, and a closed record names the directive to add", async () => {
    const args = ["--enable-native-access=shop", "-p", moduleClasses, "-m", "shop/shop.hidden.Main"];
    expect(await outputOf(runJava(host, args, { libraryPath: built.libraryPath }))).toMatch(
      /^main1\n.*Add `opens shop.hidden;` to module shop/,
    );
  });
});
