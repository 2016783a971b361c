// Writes Java classes with random members, annotations and hierarchies.
import { Random } from "../support/random";

/** A field's name, what follows "get", and the names under which a value may be meant for it. */
const STEMS = [
  { field: "name", suffix: "Name", type: "String" },
  { field: "payer", suffix: "Payer", type: "String" },
  { field: "payee", suffix: "Payee", type: "String" },
  { field: "count", suffix: "Count", type: "int" },
  { field: "total", suffix: "Total", type: "long" },
  { field: "tags", suffix: "Tags", type: "List<String>" },
  { field: "active", suffix: "Active", type: "boolean" },
  { field: "isOpen", suffix: "Open", type: "boolean", isOdd: true },
  { field: "xCoord", suffix: "XCoord", type: "String", isOdd: true },
  { field: "URL", suffix: "URL", type: "String", isOdd: true },
  { field: "note_", suffix: "Note", type: "String", isOdd: true },
  { field: "tle", suffix: "tle", type: "String" },
];
type Stem = (typeof STEMS)[number];

const INITIAL = { String: '"initial"', int: "-1", long: "-1L", boolean: "false", "List<String>": "new ArrayList<>()" };

export interface Sample {
  seed: number;
  name: string;
  source: string;
  /** Objects to make an instance of. Each value tells which field it is meant for. */
  inputs: Record<string, unknown>[];
  /** By field: the values that are meant for it. */
  meant: Record<string, unknown[]>;
  /** The fields whose values tsjni may keep where Jackson drops them, as the manual's table says. */
  mayKeep: string[];
  /** It is immutable and has no annotations, so only its class file tells how to make it. */
  mustBuild: boolean;
}

class Writer {
  readonly random: Random;
  readonly name: string;
  readonly stems: Stem[];
  readonly isPlain: boolean;
  readonly mayKeep = new Set<string>();

  constructor(seed: number) {
    this.random = new Random(seed);
    this.name = `C${seed}`;
    this.stems = this.random.shuffled(STEMS).slice(0, 1 + this.random.below(4));
    this.isPlain = this.random.chance(12);
    for (const { field, isOdd } of this.stems) if (isOdd) this.mayKeep.add(field);
  }

  /** Of two getters or two setters, Jackson asks only one for its `access`, and which one changes from run to run. */
  annotation({ field }: Stem, own = "", percent = 25, hasRival = false): string {
    const { random } = this;
    if (this.isPlain || !random.chance(percent)) return "";
    const name = `"${field}${random.pick(["_a", "_a", "_a", "_b", ""])}"`;
    const access = `access = JsonProperty.Access.${hasRival ? "AUTO" : random.pick(["READ_ONLY", "WRITE_ONLY", "READ_WRITE"])}`;
    return random.pick([
      ...["@JsonProperty", `@JsonProperty(${name})`, `@JsonProperty(${name})`, `@JsonProperty(${access})`],
      ...[`@JsonProperty(value = ${name}, ${access})`, "@JsonIgnore", "@JsonIgnore", "@JsonIgnore(false)"],
      ...["@Secret", `@JsonIgnore @JsonProperty(${name})`],
      ...(own ? [`@${own}(${name})`, `@${own}`, `@${own}(${name}) @JsonProperty("${field}_b")`] : []),
    ]);
  }

  listing(): string {
    const { random } = this;
    if (this.isPlain || !random.chance(12)) return "";
    const option = random.pick(["", "", ", allowGetters = true", ", allowSetters = true"]);
    return `@JsonIgnoreProperties(value = "${random.pick(this.stems).field}${random.pick(["", "", "_a"])}"${option})`;
  }

  getterOf({ type, suffix }: Stem): string {
    return `${type} ${type === "boolean" ? "is" : "get"}${suffix}()`;
  }

  parameters(stems: Stem[], named: "none" | "all" | "some"): string {
    const { random } = this;
    const one = (stem: Stem) => {
      const isNamed = named === "all" || (named === "some" && random.chance(50));
      const annotation = isNamed ? `@JsonProperty("${stem.field}${random.pick(["", "", "_a"])}")` : "";
      return `${annotation} ${stem.type} ${stem.field}`;
    };
    return stems.map(one).join(", ");
  }

  record(): string {
    const components = this.stems.map((stem) => `${this.annotation(stem, "", 35)} ${stem.type} ${stem.field}`);
    const extras = this.stems.map((stem) =>
      this.random.chance(15)
        ? `${this.annotation(stem, "JsonGetter", 25, true)} public ${this.getterOf(stem)} { return ${stem.field}; }`
        : "",
    );
    return `${this.listing()} public record ${this.name}(${components.join(", ")}) { ${extras.join(" ")} }`;
  }

  stored({ type, field }: Stem): string {
    const ways = {
      String: [`Objects.requireNonNull(${field}, "${field}")`, `${field}.trim()`],
      "List<String>": [`List.copyOf(${field})`, `new ArrayList<>(${field})`],
    };
    return `this.${field} = ${this.isPlain ? this.random.pick([field, ...(ways[type] ?? [])]) : field};`;
  }

  /** Gives the head of each constructor or factory but the plain one, and its parameters. */
  creator(): { head: string; stems: Stem[]; named: "none" | "all" | "some"; isFactory?: boolean } | undefined {
    const { random } = this;
    const all = random.shuffled(this.stems);
    if (this.isPlain) return { head: "public", stems: all, named: "none" };
    const stems = all.slice(0, 1 + random.below(all.length));
    const named = random.pick(["none", "all", "all", "some"] as const);
    const listed = `@java.beans.ConstructorProperties({${stems.map(({ field }) => `"${field}"`)}})`;
    const mode = `@JsonCreator(mode = JsonCreator.Mode.${random.pick(["PROPERTIES", "DISABLED"])})`;
    const access = random.pick(["public", "public", "protected", "private"]);
    return random.pick([
      undefined,
      undefined,
      undefined,
      { head: access, stems, named },
      { head: access, stems, named: "none" },
      { head: `@JsonCreator ${access}`, stems, named },
      { head: `@JsonCreator ${access}`, stems, named, isFactory: true },
      { head: `${mode} ${access}`, stems, named },
      { head: `${listed} ${access}`, stems, named: random.pick(["none", "some"] as const) },
    ]);
  }

  hierarchy(): string {
    const { random, name, isPlain } = this;
    const [face, base, own] = [[], [], []] as string[][];
    const creator = this.creator();
    const inBase = this.stems.filter(() => random.chance(30));
    const fixed = this.stems.filter(() => isPlain || (!creator?.isFactory && random.chance(20)));
    const assigns = (stems: Stem[], given: Stem[]) =>
      stems
        .map((stem) => (given.includes(stem) ? this.stored(stem) : `this.${stem.field} = ${INITIAL[stem.type]};`))
        .join(" ");
    for (const stem of this.stems) {
      const { type, field, suffix } = stem;
      const home = inBase.includes(stem) ? base : own;
      const access = () => (isPlain ? "public" : random.pick(["public", "public", "public", "protected", ""]));
      const modifiers = `${isPlain ? "private" : random.pick(["private", "private", "public", "protected"])} ${fixed.includes(stem) ? "final" : random.chance(8) ? "transient" : ""}`;
      home.push(`${this.annotation(stem)} ${modifiers} ${type} ${field};`);
      const isOverloaded = type === "int" && !isPlain && !fixed.includes(stem) && random.chance(20);
      const accessors = [
        (isPlain || random.chance(75)) && [
          "JsonGetter",
          this.getterOf(stem),
          `return ${field};`,
          `return super.${this.getterOf(stem).split(" ")[1]};`,
        ],
        !fixed.includes(stem) &&
          random.chance(50) && [
            "JsonSetter",
            `void set${suffix}(${type} value)`,
            `${field} = ${type === "String" ? '"set " + ' : ""}value;`,
            `super.set${suffix}(value);`,
          ],
      ];
      for (const [kind, head, body, onward] of accessors.filter(Boolean) as string[][]) {
        const visibility = access();
        home.push(`${this.annotation(stem, kind, 25, isOverloaded)} ${visibility} ${head} { ${body} }`);
        if (visibility === "public" && random.chance(20))
          face.push(`${this.annotation(stem, kind, 70, isOverloaded)} ${head};`);
        if (home === base && random.chance(30))
          own.push(`${this.annotation(stem, kind, 60, isOverloaded)} public ${head} { ${onward} }`);
      }
      if (isOverloaded)
        home.push(
          `${this.annotation(stem, "JsonSetter", 50, true)} public void setCount(String value) { count = 1000 + Integer.parseInt(value); }`,
        );
    }
    const passed = random.shuffled(inBase);
    base.push(`${name}Base(${this.parameters(passed, "none")}) { ${assigns(inBase, inBase)} }`);
    const body = (given: Stem[]) =>
      `super(${passed.map((stem) => (given.includes(stem) ? stem.field : INITIAL[stem.type]))}); ${assigns(
        this.stems.filter((stem) => !inBase.includes(stem)),
        given,
      )}`;
    const hasBare = !isPlain && (!creator || creator.isFactory || random.chance(50));
    if (hasBare) own.push(`${random.pick(["public", "protected", "private"])} ${name}() { ${body([])} }`);
    if (creator) {
      const parameters = this.parameters(creator.stems, creator.named);
      const sets = creator.stems.map(
        ({ field }) =>
          `((${inBase.some((each) => each.field === field) ? `${name}Base` : name}) made).${field} = ${field};`,
      );
      own.push(
        creator.isFactory
          ? `${creator.head} static ${name} of(${parameters}) { ${name} made = new ${name}(); ${sets.join(" ")} return made; }`
          : `${creator.head} ${name}(${parameters}) { ${body(creator.stems)} }`,
      );
      if (hasBare && creator.named !== "all") for (const { field } of creator.stems) this.mayKeep.add(field);
    } else if (random.chance(8)) {
      const mode = random.pick(["", "(mode = JsonCreator.Mode.DELEGATING)"]);
      own.push(
        `String whole; @JsonCreator${mode} ${name}(Map<String, Object> all) { this(); whole = new TreeMap<>(all).toString(); }`,
      );
    }
    const block = (lines: string[]) => `{\n  ${lines.join("\n  ")}\n}`;
    return [
      `${this.listing()} public interface ${name}Face ${block(face)}`,
      `${this.listing()} public abstract static class ${name}Base ${block(base)}`,
      `${this.listing()} public static class ${name} extends ${name}Base implements ${name}Face ${block(own)}`,
    ].join("\n");
  }
}

function valueFor({ type }: Stem, name: string, index: number): unknown {
  if (type === "boolean") return true;
  return type === "String" ? name : type === "List<String>" ? [name] : index + 1;
}

export function sampleOf(seed: number): Sample {
  const writer = new Writer(seed);
  const { random, stems, name } = writer;
  const isRecord = !writer.isPlain && random.chance(15);
  const source = isRecord ? writer.record() : writer.hierarchy();
  const [full, meant] = [{}, {}];
  for (const stem of stems) {
    const { field, suffix } = stem;
    const names = [...new Set([field, suffix, suffix.toLowerCase(), `${field}_a`, `${field}_b`])];
    meant[field] = names.map((each) => valueFor(stem, each, Object.keys(full).length + names.indexOf(each)));
    for (const [index, each] of names.entries()) full[each] = meant[field][index];
  }
  // With two names for one field, the order of the properties would decide.
  const oneNameEach = () =>
    Object.fromEntries(
      stems.flatMap(({ field, suffix }) => {
        const key = random.pick([field, field, suffix, suffix.toLowerCase(), `${field}_a`, `${field}_a`, `${field}_b`]);
        return [[key, full[key]]];
      }),
    );
  const inputs = writer.isPlain ? [full] : Array.from({ length: 6 }, oneNameEach);
  return {
    seed,
    name,
    source,
    inputs,
    meant,
    mayKeep: [...writer.mayKeep],
    mustBuild: writer.isPlain && stems.every(({ field }) => field !== "tle"),
  };
}

/** The file Drawn.java, which has the classes of these samples. */
export function sourceOf(samples: Sample[]): string {
  return `import com.fasterxml.jackson.annotation.*;
import java.lang.annotation.*;
import java.util.*;
public class Drawn {
@Retention(RetentionPolicy.RUNTIME) @JacksonAnnotationsInside @JsonIgnore public @interface Secret {}
${samples.map(({ source }) => source).join("\n")}
}`;
}
