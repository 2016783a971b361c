import { collectGarbage, javaFunction } from "tsjni";

interface Row {
  id: number;
}

const sumOf = (rows: readonly Row[]): number => rows.reduce((sum, { id }) => sum + id, 0);
let kept: readonly Row[] = [];

javaFunction("values.Values::take", (rows: readonly Row[]): number => {
  kept = rows;
  return sumOf(rows);
});
javaFunction("values.Values::takeText", (json: string): number => {
  kept = JSON.parse(json);
  return sumOf(kept);
});
javaFunction("values.Values::give", (): readonly Row[] => kept);
javaFunction("values.Values::giveText", (): string => JSON.stringify(kept));

javaFunction(
  "values.Pause::listen",
  (owner: { size(): number }): (() => number) =>
    (): number =>
      owner.size(),
  { live: true },
);
javaFunction("values.Pause::collect", (): void => collectGarbage());
