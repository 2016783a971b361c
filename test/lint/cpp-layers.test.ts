import { cppLayers, layerFindings } from "../../scripts/lint/cpp-layers";

const findingsOf = (files: Record<string, string>) => layerFindings(new Map(Object.entries(files)));

test("accepts includes that point down, within a folder, to a system's folder or to another project", () => {
  expect(
    findingsOf({
      "values/a.cc": '#include <jni.h>\n#include "values/a.h"\n#include "jni/vm.h"\n#include "cpu.h"',
      "values/a.h": "",
      "jni/vm.h": "",
      "platform/linux/x64/cpu.h": "",
    }),
  ).toEqual([]);
});

test.each(['"addon/state.h"', "<addon/state.h>", '"../addon/state.h"'])(
  "names the line of %s, which points up",
  (name) => {
    expect(findingsOf({ "values/a.cc": `// First.\n#include ${name}`, "addon/state.h": "" })).toEqual([
      "packages/native/src/values/a.cc:2: values includes addon/state.h, which is in a higher layer. " +
        "Move what is needed down, or take it as an argument.",
    ]);
  },
);

test("finds an include that climbs out of a system's folder on the include path", () => {
  const files = { "jni/vm.h": '#include "../../host/exit.h"', "host/exit.h": "", "platform/linux/system.cc": "" };
  expect(findingsOf(files)).toEqual([expect.stringContaining("jni/vm.h:1: jni includes host/exit.h")]);
});

test("refuses a folder that is in no layer, and an include that it cannot place", () => {
  expect(findingsOf({ "extras/a.h": "", "jni/vm.h": '#include "gone.h"' })).toEqual([
    expect.stringContaining("extras/a.h: extras is in no layer"),
    expect.stringContaining("jni/vm.h:1: gone.h is no file"),
  ]);
});

test("finds nothing in the project's own sources", async () => {
  expect(await cppLayers.check([])).toBe("");
});
