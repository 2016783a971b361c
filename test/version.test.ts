import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { version } from "../package.json";
import { RELEASES } from "../scripts/released";
import { DIST, ROOT } from "./support/hosts";
import { outputOf, tsjni } from "./support/processes";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const within = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const inEachProject = (name: string) =>
  ["java-harness", ...["examples", "java-harness", "packages", "test"].flatMap(within)]
    .map((folder) => `${folder}/${name}`)
    .filter((path) => existsSync(join(ROOT, path)));

/** What comes before a version of tsjni: in a tarball's name, a pom, coordinates and a Gradle script. */
const MENTION =
  /(?:tsjni-|<tsjni\.version>|>tsjni-[\w-]+<\/artifactId>\s*<version>|dev\.tsjni:[\w-]+:|dev\.tsjni["')]+ version ["'])(\d+\.\d+\.\d+)/g;

test("the manual and the poms name the version of package.json, and no other", () => {
  const pages = within("docs").filter((path) => path.endsWith(".md") && path !== "docs/upgrading.md");
  const mentions = ["README.md", ...pages, ...inEachProject("README.md"), ...inEachProject("pom.xml")].flatMap((path) =>
    [...read(path).matchAll(MENTION)].map(([, named]) => ({ path, named })),
  );
  expect(mentions.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["README.md", "docs/tutorial.md", "examples/spring-boot/pom.xml"]),
  );
  expect(mentions.filter(({ named }) => named !== version)).toEqual([]);
});

test("no package of the workspace has a version of its own", () => {
  expect(inEachProject("package.json").filter((path) => "version" in JSON.parse(read(path)))).toEqual([]);
});

test("the command, the Maven repository and the plugin's descriptor have that version", async () => {
  expect(await outputOf(tsjni(["--version"]))).toBe(`${version}\n`);
  const group = join(DIST, "maven/dev/tsjni");
  expect(readdirSync(group).flatMap((id) => readdirSync(join(group, id)))).toEqual(Array(4).fill(version));
  const plugin = unzipSync(
    readFileSync(join(group, `tsjni-maven-plugin/${version}/tsjni-maven-plugin-${version}.jar`)),
  );
  expect(/<version>(.*?)</.exec(Buffer.from(plugin["META-INF/maven/plugin.xml"]).toString())[1]).toBe(version);
});

// Maven never fetches a version again that it has seen.
test("no earlier release has that version, and the upgrade guide has a section for each", () => {
  const earlier = RELEASES.map(({ name }) => name).reverse();
  expect(earlier.map((name) => name.split(" ")[0])).not.toContain(version);
  expect(read("docs/upgrading.md").match(/(?<=^## )\d.*/gm)).toEqual([version, ...earlier]);
});
