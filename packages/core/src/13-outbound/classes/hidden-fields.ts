import { currentPosition } from "../../06-jni/checks/position";
import { log } from "../../06-jni/log";
import { type JavaType, perType } from "../../07-reflection/java-type";

const reported: (type: JavaType) => Set<string> = perType(() => new Set());

/** Under tsjni.check, for a read that has found no member. */
export function reportHiddenField(type: JavaType, key: string | symbol, isStatic: boolean): void {
  if (typeof key === "symbol" || reported(type).has(key)) return;
  reported(type).add(key);
  for (let owner: JavaType | undefined = type; owner; owner = owner.superclass) {
    const field = owner
      .members("declared")
      .find((each) => each.isField && each.name === key && each.isStatic === isStatic);
    if (!field) continue;
    const getter = type
      .members("public")
      .find(
        ({ name, parameters }) =>
          parameters.length === 0 &&
          /^(get|is)/.test(name) &&
          name.replace(/^(get|is)/, "").toLowerCase() === key.toLowerCase(),
      );
    const advice = getter ? `Call ${getter.name}().` : "Give it a getter, or read it with tsjni/jni.";
    log(
      "warning",
      `${currentPosition().place} reads the field ${field}, which is not public, and gets undefined. ${advice}`,
    );
    return;
  }
}
