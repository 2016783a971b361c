import { arrayOf } from "../../../../core/src/08-values/kind";
import type { Form, MappedProperty } from "./model";
import { block, literal, propertyName } from "./names";
import type { Views } from "./views";

type View = "copied" | "input";

function lineOf({ name, form, declared, isOptional, leavesOutNull }: MappedProperty, view: View, views: Views): string {
  const mayBeNull = declared?.type.nullness !== undefined;
  const text = spellForm(form, view, views);
  const isNullLeftOut = leavesOutNull && (mayBeNull || text.endsWith(" | null"));
  const type = isNullLeftOut
    ? text.replace(/ \| null$/, "")
    : mayBeNull && text !== "unknown"
      ? `${text} | null`
      : text;
  return `readonly ${propertyName(name)}${isOptional || isNullLeftOut ? "?" : ""}: ${type};`;
}

/** The TypeScript type of what a mapper writes or reads. */
export function spellForm(form: Form, view: View, views: Views): string {
  const spell = (part: Form): string => spellForm(part, view, views);
  if ("text" in form) return view === "input" && form.accepted ? `${form.text} | ${form.accepted}` : form.text;
  if ("literals" in form) return form.literals.map(literal).join(" | ") || "never";
  if ("java" in form) return views[view](form.java);
  if ("array" in form)
    return `readonly ${arrayOf(spell(form.array))}${view === "input" ? ` | ReadonlySet<${spell(form.array)}>` : ""}`;
  if ("record" in form) return `{ readonly [key: string]: ${spell(form.record)} }`;
  if ("union" in form) return form.union.map(spell).join(" | ");
  if (form.properties.length === 0 && !form.hasOthers) return "unknown";
  const lines = form.properties.map((each) => lineOf(each, view, views));
  return block("", form.hasOthers ? [...lines, "readonly [key: string]: unknown;"] : lines);
}
