import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/hosts";
import { outputOf, tsjni } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const sections = readFileSync(join(ROOT, "docs/commands.md"), "utf8").split(/^## /m);
const section = (title: string) => sections.find((each) => each.startsWith(`${title}\n`)) ?? "";

test("docs/commands.md has every command, with every flag of its --help", async () => {
  const commands = (await outputOf(tsjni(["--help"]))).match(/(?<=^ {2})(?!help)[a-z][\w-]*/gm);
  expect(commands).toContain("doctor");
  for (const command of commands) {
    const flags = (await outputOf(tsjni([command, "--help"]))).match(/(?<=^ {2})--[\w-]+/gm) ?? [];
    const missing = [`tsjni ${command}`, ...flags].filter((each) => !section(command).includes(`\`${each}`));
    expect({ command, missing }).toEqual({ command, missing: [] });
  }
});

test("docs/commands.md has every key of package.json", async () => {
  const { stderr } = await tsjni(["build"], { cwd: temporaryFolder({ "package.json": '{ "tsjni": { "?": 1 } }' }) });
  const keys = /Its keys are (.*)\./.exec(stderr)[1].split(", ");
  expect(keys.filter((key) => !section("Keys in package.json").includes(`\`${key}\``))).toEqual([]);
});

test("a wrong command line ends with 2", async () => {
  expect(await tsjni(["init", "--java"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--java") });
});
