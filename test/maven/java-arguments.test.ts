import { withClassPath } from "../../packages/cli/src/2-inputs/maven/java-arguments";

test.each([
  ["Main", "-cp classes:a.jar Main"],
  ["-cp x Main", "-cp x:a.jar Main"],
  ["-classpath x --class-path y Main", "-classpath x --class-path y:a.jar Main"],
  ["--class-path=x Main", "--class-path=x:a.jar Main"],
  ["-Djava.class.path=x Main", "-Djava.class.path=x:a.jar Main"],
  ["--add-opens a/b=c -cp x Main", "--add-opens a/b=c -cp x:a.jar Main"],
  ["Main -cp x", "-cp classes:a.jar Main -cp x"],
  ["--module=a/b.Main -cp x", "-cp classes:a.jar --module=a/b.Main -cp x"],
])("adds the jars to the class path that java takes from: %s", (given, expected) => {
  expect(withClassPath(given.split(" "), ["classes"], ["a.jar"]).join(" ")).toBe(expected);
});
