import { describeType } from "../../06-jni/describe-value";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import type { Member } from "../../07-reflection/members";
import { sortOf } from "../../11-inbound/subscriber";
import { currentShapes } from "../../12-kinds/registries";
import { type Argument, classify } from "./argument";
import { Fit, fitOf, fitsAsLastResort, isSubtype } from "./fit";
import { Overload } from "./overload";

export interface Choice {
  overload: Overload;
  /** The last arguments go into the varargs array. */
  spread: boolean;
}

interface Phase {
  fit: Fit;
  spread: boolean;
}

/** The three phases of JLS 15.12.2, and then two more with JavaScript's conversions. */
const PHASES: readonly Phase[] = [
  { fit: Fit.subtype, spread: false },
  { fit: Fit.boxing, spread: false },
  { fit: Fit.boxing, spread: true },
  { fit: Fit.conversion, spread: false },
  { fit: Fit.conversion, spread: true },
];
const LAST_PHASES: readonly Phase[] = [false, true].map((spread) => ({ fit: Fit.lastResort, spread }));
const MOST_CACHED: number = 256;

/** The methods of one name, or a class's constructors. */
export class Overloads {
  readonly #viewer: JavaType;
  readonly #members: Member[];
  readonly #hidden: Member[];
  #overloads: Overload[] | undefined;
  /** By number of arguments: the only overload that takes so many, or null. */
  readonly #onlyChoices: (Choice | null)[] = [];
  #choices: Map<string, Choice> | undefined;

  /** One of `hidden` is chosen only if none of `members` fits. */
  constructor(viewer: JavaType, members: Member[], hidden: Member[] = []) {
    this.#viewer = viewer;
    this.#members = [...members, ...hidden];
    this.#hidden = hidden;
  }

  /** Whether an earlier choice has shown that so many arguments can mean only one overload. */
  isSettledFor(count: number): boolean {
    return Boolean(this.#onlyChoices[count]);
  }

  /** Whether any overload takes these values as they are. */
  hasOneFor(values: readonly unknown[]): boolean {
    const registry = currentShapes();
    const fits = (value: unknown, type: JavaType): boolean =>
      fitOf(classify(value), type, registry) < Fit.none || fitsAsLastResort(classify(value), type, registry);
    return this.#takers(values.length).some(({ member }) =>
      values.every((value, index) => fits(value, parameterAt(member, index, member.is("varargs")))),
    );
  }

  choose(values: readonly unknown[]): Choice {
    const only = this.#onlyChoices[values.length];
    if (only) return only;
    if (only === undefined) {
      const candidates = this.#takers(values.length);
      const single = candidates.length === 1 && !candidates[0].member.is("varargs");
      this.#onlyChoices[values.length] = single ? { overload: candidates[0], spread: false } : null;
      return this.choose(values);
    }
    let key = String(currentShapes().id);
    for (const value of values) key += ` ${classify(value).key}`;
    this.#choices ??= new Map();
    let choice = this.#choices.get(key);
    if (!choice) {
      choice = this.#resolve(values);
      if (this.#choices.size === MOST_CACHED) this.#choices.clear();
      this.#choices.set(key, choice);
    }
    return choice;
  }

  #takers(count: number): Overload[] {
    this.#overloads ??= this.#members.map((member) => new Overload(this.#viewer, member));
    return this.#overloads.filter(({ member }) =>
      member.is("varargs") ? count >= member.parameters.length - 1 : count === member.parameters.length,
    );
  }

  #resolve(values: readonly unknown[]): Choice {
    const registry = currentShapes();
    const given = values.map((value) => classify(value));
    const takers = this.#takers(given.length);
    const groups = [false, true].map((isHidden) =>
      takers.filter(({ member }) => this.#hidden.includes(member) === isHidden),
    );
    const rounds = [PHASES, LAST_PHASES].flatMap((phases) =>
      groups.flatMap((group) => phases.map((phase) => ({ ...phase, group }))),
    );
    for (const { fit, spread, group } of rounds) {
      const fits = (argument: Argument, type: JavaType): boolean =>
        fitOf(argument, type, registry) <= fit ||
        (fit === Fit.lastResort && fitsAsLastResort(argument, type, registry));
      const applicable = group.filter(
        ({ member }) =>
          (spread ? member.is("varargs") : member.parameters.length === given.length) &&
          given.every((argument, index) => fits(argument, parameterAt(member, index, spread))),
      );
      const beats = (one: Overload, other: Overload): boolean => isAsSpecific(one.member, other.member, given, spread);
      const best = applicable.filter((one) => applicable.every((other) => beats(one, other)));
      if (best.length === 1) return { overload: best[0], spread };
      if (applicable.length > 0) {
        const tied = applicable.filter((one) => applicable.every((other) => !beats(other, one) || beats(one, other)));
        throw this.#failure(
          "is ambiguous for",
          values,
          tied.map(({ member }) => member),
        );
      }
    }
    // With one candidate, converting the arguments says best what is wrong with them.
    const [only, other] = groups[0].length > 0 ? groups[0] : takers;
    if (only && !other) return { overload: only, spread: only.member.is("varargs") };
    throw this.#failure("has no overload for", values, this.#members);
  }

  #failure(problem: string, values: readonly unknown[], candidates: Member[]): TypeError {
    const [first] = candidates;
    const name = first.isConstructor ? `new ${this.#viewer.name}` : `${this.#viewer.name}.${first.name}`;
    const example = `${first.isConstructor ? "new" : first.name}(${first.parameterList()})`;
    const advice = `Pick one with overload(target, "${example}"), or give an argument its type with typed(type, value).`;
    return new TypeError(
      [
        `${name} ${problem} (${values.map(describeType).join(", ")}).`,
        "  The candidates are:",
        ...candidates.map((member) => `    ${member.declaration}`),
        ...(candidates.length > 1 ? [`  ${advice}`] : []),
      ].join("\n"),
    );
  }
}

function parameterAt({ parameters }: Member, index: number, spread: boolean): JavaType {
  const last = parameters.length - 1;
  return spread && index >= last ? (parameters[last].component as JavaType) : parameters[index];
}

function isAsSpecific(one: Member, other: Member, given: Argument[], spread: boolean): boolean {
  const count = spread ? Math.max(given.length, one.parameters.length, other.parameters.length) : given.length;
  for (let index = 0; index < count; index++) {
    const [mine, theirs] = [parameterAt(one, index, spread), parameterAt(other, index, spread)];
    if (!isSubtype(mine, theirs) && (isSubtype(theirs, mine) || !isPreferred(mine, theirs, given[index]))) return false;
  }
  return true;
}

/** Breaks ties between unrelated types, for the values that have no Java type of their own. */
function isPreferred(type: JavaType, other: JavaType, argument: Argument | undefined): boolean {
  if (argument?.kind === "function") {
    // As javac does for a lambda whose body is an expression.
    const [mine, theirs] = [type.functionalMethod, other.functionalMethod];
    if (!mine || !theirs || mine.parameters.length !== theirs.parameters.length) return false;
    return mine.result.descriptor !== "V" && theirs.result.descriptor === "V";
  }
  if (argument?.kind === "date")
    return other.name === "java.util.Date" && type.isAssignableFrom(knownType("java.time.Instant"));
  // Bytes lose nothing, and a Reader or Writer would assume UTF-8.
  if (argument?.kind === "stream" || argument?.kind === "object") {
    const isOtherText = /^java\.io\.(Reader|Writer)$/.test(other.name);
    return isOtherText
      ? /^java\.io\.\w+Stream$/.test(type.name)
      : type.name.startsWith("java.io.") && sortOf(other) === "many";
  }
  if (argument?.kind !== "array" || !other.component) return false;
  if (!type.component) return type.isA("java.lang.Iterable");
  const [element] = argument.elements;
  return isSubtype(type.component, other.component) || isPreferred(type.component, other.component, element);
}
