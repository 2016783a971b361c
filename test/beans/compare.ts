// Runs as the library loads, and prints one report.
import { isDeepStrictEqual } from "node:util";
import { importClass, toJava, toJs } from "tsjni";
import { type Sample, sampleOf } from "./random-classes";

const Oracle = importClass("Oracle");
const [first, count] = process.env.SEEDS.split(" ").map(Number);
const report = { equal: 0, refused: 0, beyondJackson: 0, kept: 0, wrong: [] };

const stateOf = (object) => Object.fromEntries(Oracle.stateOf(object));
const orRefusal = (convert) => {
  try {
    return convert();
  } catch (error) {
    // Jackson throws the second for a class whose annotations conflict.
    if (error.name !== "TypeError" && !/^java\.lang\.Illegal(Argument|State)Exception$/.test(error.className))
      throw error;
    return error;
  }
};

function compareArrival(type, differs) {
  const value = Oracle.sample(type);
  const [json, ours] = [Oracle.write(value), orRefusal(() => toJs(value))];
  if (json === null) report.beyondJackson++;
  else if (isDeepStrictEqual(ours, JSON.parse(json))) report.equal++;
  else if (json === "{}" && ours === value) report.refused++;
  else differs({ jackson: json, ours: ours instanceof Error ? ours.message : JSON.stringify(ours) });
}

/** Whether a field's text is that of a value that was meant for it. */
function isMeant({ meant }: Sample, field: string, text: string) {
  return meant[field].some((value) =>
    [`${value}`, `[${value}]`, `set ${value}`, `${1000 + Number(value)}`].includes(text),
  );
}

function compareDeparture(sample: Sample, type, input, differs) {
  const [theirs, ours] = [Oracle.read(JSON.stringify(input), type), orRefusal(() => toJava(input, type))];
  if (ours instanceof Error) {
    if (sample.mustBuild && !process.env.HAS_MAPPER) differs({ input, ours: ours.message });
    else report[theirs ? "refused" : "beyondJackson"]++;
    if (process.env.SHOW_REFUSALS && theirs) console.error(sample.seed, ours.message);
    return;
  }
  const [expected, actual] = [theirs && stateOf(theirs), stateOf(ours)];
  const others = Object.keys(actual)
    .filter((field) => field in sample.meant || expected)
    .filter((field) => actual[field] !== expected?.[field]);
  const isUntouched = (text) => ["initial", "-1", "0", "false", "[]", "null"].includes(text);
  const isExcused = (field) =>
    expected
      ? !process.env.HAS_MAPPER &&
        sample.mayKeep.includes(field) &&
        isUntouched(expected[field]) &&
        isMeant(sample, field, actual[field])
      : isMeant(sample, field, actual[field]) || (isUntouched(actual[field]) && !sample.mustBuild);
  if (!others.every(isExcused)) differs({ input, jackson: expected, ours: actual });
  else report[!expected ? "beyondJackson" : others.length > 0 ? "kept" : "equal"]++;
}

for (let seed = first; seed < first + count; seed++) {
  const sample = sampleOf(seed);
  const type = importClass(`Drawn$${sample.name}`);
  const differs = (how) =>
    report.wrong.some((each) => each.seed === seed) ||
    report.wrong.push({ seed, source: sample.source.replace(/ +/g, " "), ...how });
  compareArrival(type, differs);
  for (const input of sample.inputs) compareDeparture(sample, type, input, differs);
}
console.log(JSON.stringify(report));
// The second library has the mapper.
process.env.HAS_MAPPER = "true";
