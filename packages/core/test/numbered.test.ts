import { Numbered } from "../src/04-runtime/numbered";

test("it answers as a Map does, whichever entry is deleted", () => {
  const [numbered, map] = [new Numbered<string>(), new Map<number, string>()];
  for (let number = 1; number < 200; number++) {
    numbered.add(number, `value ${number}`);
    map.set(number, `value ${number}`);
    const chosen = number - ((number * number) % 7);
    expect(numbered.delete(chosen)).toBe(map.delete(chosen));
    expect([numbered.get(number), numbered.get(number - 1)]).toEqual([map.get(number), map.get(number - 1)]);
    expect(numbered.values()).toEqual([...map.values()]);
  }
});
