jest.mock("../src/04-runtime/internals/table", () => ({ INTERNALS: {} }));
jest.mock("../src/04-runtime/internals/switch", () => ({ isSwitchedOff: (id) => id === "switchedOff" }));

// An import would run before the mocks are in place.
const { Findings } = require("../src/04-runtime/internals/findings");
const { INTERNALS } = require("../src/04-runtime/internals/table");

function findingsOf(rows: object, probers = {}) {
  for (const [id, row] of Object.entries(rows)) INTERNALS[id] = { without: "warning", ...row };
  return Object.assign(new Findings(), { probers });
}

const throwing = (error: Error) => () => {
  throw error;
};

test.each([
  [true, "in use"],
  [false, "missing"],
  [undefined, "not needed"],
])("a probe that gives %s runs once, when it is first needed, and finds: %s", (answer, finding) => {
  const java = jest.fn(() => answer);
  const findings = findingsOf({ asked: { probe: "java" }, unasked: { probe: "java" } }, { java });
  expect([findings.of("asked"), findings.of("asked")]).toEqual([finding, finding]);
  expect(java.mock.calls).toEqual([["asked"]]);
});

test("each probe goes to whoever can answer it", () => {
  const probers = { node: { isOpen: true }, addon: () => false, java: () => undefined };
  const rows = { own: { probe: (node) => node.isOpen }, native: { probe: "addon" }, jdk: { probe: "java" } };
  const findings = findingsOf(rows, probers);
  expect(Object.keys(rows).map((id) => findings.of(id))).toEqual(["in use", "missing", "not needed"]);
});

test("what does not apply, or is switched off, is not probed", () => {
  const probe = jest.fn(() => true);
  const findings = findingsOf({ foreign: { probe, applies: () => false }, switchedOff: { probe } });
  expect([findings.of("foreign"), findings.of("switchedOff")]).toEqual(["not needed", "missing"]);
  expect(probe).not.toHaveBeenCalled();
});

test("a probe that throws finds its internal missing", () => {
  expect(findingsOf({ gone: { probe: throwing(new TypeError()) } }).of("gone")).toBe("missing");
});

test("a full stack decides nothing", () => {
  const probe = jest.fn(() => true).mockImplementationOnce(throwing(new RangeError()));
  const findings = findingsOf({ deep: { probe } });
  expect(() => findings.of("deep")).toThrow(RangeError);
  expect(findings.of("deep")).toBe("in use");
});

test("warnings wait for the log, and come once", () => {
  const findings = findingsOf({ early: { probe: () => false }, late: { probe: () => false } });
  const warned = [];
  findings.of("early");
  findings.warnThrough((id) => warned.push(id));
  expect(warned).toEqual(["early"]);
  for (const id of ["late", "early", "late"]) findings.of(id);
  findings.warnThrough((id) => warned.push(id));
  expect(warned).toEqual(["early", "late"]);
});

test("there is no warning for what is there, costs only speed, or refuses the load", () => {
  const rows = {
    there: { probe: () => true },
    slower: { probe: () => false, without: "fallback" },
    fatal: { probe: () => false, without: "refusal" },
  };
  const [findings, warn] = [findingsOf(rows), jest.fn()];
  findings.warnThrough(warn);
  for (const id of Object.keys(rows)) findings.of(id);
  expect(warn.mock.calls).toEqual([]);
});
