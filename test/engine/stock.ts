import { resultOf, WORK } from "./work";

console.log(process.version);
for (let seed = 0; seed < Number(process.argv[2]); seed++) {
  for (const kind of Object.keys(WORK)) console.log(await resultOf(kind, seed));
}
