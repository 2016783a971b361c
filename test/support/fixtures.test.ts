import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildOnce } from "../../scripts/build-once";
import { execute } from "./processes";
import { buildScript, compileJava, fixture, temporaryFolder } from "./projects";

const writing = (name: string) => async (folder: string) => writeFileSync(join(folder, name), "");

test("a fixture that is asked for at once and later is built once, and each caller may change its copy", async () => {
  const build = jest.fn(writing("made"));
  const [first, second] = await Promise.all([fixture(["copies"], build), fixture(["copies"], build)]);
  rmSync(join(first, "made"));
  const later = await fixture(["copies"], build);
  expect([first, second, later].map((folder) => readdirSync(folder))).toEqual([[], ["made"], ["made"]]);
  expect(build).toHaveBeenCalledTimes(1);
});

test("a build that fails leaves nothing, and whoever waited for it builds", async () => {
  const failing = fixture(["failure"], async (folder) => {
    await writing("half")(folder);
    throw new Error("It broke.");
  });
  const waiting = fixture(["failure"], writing("whole"));
  await expect(failing).rejects.toThrow("It broke.");
  expect(readdirSync(await waiting)).toEqual(["whole"]);
});

test("a caller waits for another process's build, and takes over when that is killed", async () => {
  const sources = temporaryFolder({
    "endless.ts": `import { writeFileSync } from "node:fs";
      import { buildOnce } from ${JSON.stringify(join(__dirname, "../../scripts/build-once"))};
      await buildOnce(process.argv[2], (folder) => {
        writeFileSync(folder + "/half", "");
        console.log("building");
        return new Promise(() => process.stdin.resume());
      });`,
  });
  const [folder, events] = [join(sources, "built"), []];
  let waiting: Promise<void>;
  const onOutput = (_, child) => {
    waiting = buildOnce(folder, (empty) => {
      events.push("built");
      return writing("whole")(empty);
    });
    events.push("killed");
    child.kill("SIGKILL");
  };
  await execute(process.execPath, [buildScript(join(sources, "endless.ts")), folder], { input: "", onOutput });
  await waiting;
  expect({ events, files: readdirSync(folder) }).toEqual({ events: ["killed", "built"], files: ["whole"] });
});

test("Java is compiled again after a change of its source, or of a class that it uses", async () => {
  const sources = temporaryFolder({ "Word.java": 'interface Word { String TEXT = "first"; }' });
  const user = temporaryFolder({ "User.java": "class User { String text = Word.TEXT; }" });
  const word = async () => {
    const classes = await compileJava(user, [await compileJava(sources)]);
    return /first|other/.exec(readFileSync(join(classes, "User.class"), "latin1"))[0];
  };
  const before = await word();
  writeFileSync(join(sources, "Word.java"), 'interface Word { String TEXT = "other"; }');
  expect([before, await word()]).toEqual(["first", "other"]);
});
