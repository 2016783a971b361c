import { stringLiteral } from "./literals";
import type { ExceptionDeclaration, Method, NativeClass } from "./model";
import { simpleNameOf } from "./names";
import type { Spelling } from "./spelling";
import { classType, nullable, STRING, VOID } from "./types";

/** The lines of each member. */
export type Members = string[][];

export function methodLines(method: Method, modifiers: string, spell: Spelling): string[] {
  const { name, typeParameters, parameters, result } = method;
  const words = [
    modifiers,
    spell.typeParameters(typeParameters),
    spell.type(result),
    name + spell.parameters(parameters),
  ];
  return [
    ...spell.javadoc({ ...method, hasResult: result.name !== "void" }),
    ...(method.overrides ? [spell.annotation("Override")] : []),
    `${words.filter((word) => word !== "").join(" ")};`,
  ];
}

function constructorsOf({ name, peer }: NativeClass, spell: Spelling): Members {
  const simple = simpleNameOf(name);
  const members = (peer?.constructors ?? []).flatMap(({ doc, parameters }) => [
    [
      ...spell.javadoc({ doc, parameters }),
      `public ${simple}${spell.parameters(parameters)} {`,
      `  constructor(${parameters.map((parameter) => parameter.name).join(", ")});`,
      "}",
    ],
    [`private native void constructor${spell.parameters(parameters)};`],
  ]);
  if (!peer?.asPeer) return members.length > 0 ? members : [[`private ${simple}() {}`]];
  const unused = `${spell.type(nullable(VOID))} unused`;
  return [...members, ["// For an instance that TypeScript has made.", `private ${simple}(${unused}) {}`]];
}

/** The library that the classes load, and whether they do it with TsJni. */
export interface Loading {
  library: string;
  loader: boolean;
}

function loadCall({ library, loader }: Loading, spell: Spelling): string {
  const method = loader ? `${spell.name("dev.tsjni.TsJni")}.load` : `${spell.name("java.lang.System")}.loadLibrary`;
  return `${method}(${stringLiteral(library)});`;
}

function javaMethodsOf({ peer, methods }: NativeClass): Method[] {
  const close: Method = {
    name: "close",
    doc: peer?.close ?? { text: "Frees the TypeScript instance.", parameters: new Map() },
    isStatic: false,
    overrides: true,
    typeParameters: [],
    parameters: [],
    result: VOID,
  };
  return [...methods, ...(peer ? [close] : [])];
}

/** An interface has no initialiser that is sure to run, so each factory loads the library. */
export function interfaceMembers(declaration: NativeClass, loading: Loading, spell: Spelling): Members {
  const { name, typeParameters, peer } = declaration;
  const result = classType(name, ...typeParameters.map(({ type }) => type));
  const factories = (peer?.constructors ?? []).map(({ doc, parameters }) => {
    const lines = methodLines(
      { name: "create", doc, isStatic: true, typeParameters, parameters, result },
      "static",
      spell,
    );
    const values = `new ${spell.name("java.lang.Object")}[] {${parameters.map((each) => each.name).join(", ")}}`;
    return [
      ...lines.slice(0, -1),
      ...(typeParameters.length > 0 ? [`${spell.annotation("SuppressWarnings")}("unchecked")`] : []),
      `${lines[lines.length - 1].slice(0, -1)} {`,
      `  ${loadCall({ ...loading, loader: true }, spell)}`,
      `  return ${spell.name("dev.tsjni.TsJni")}.create(${spell.name(name)}.class, ${values});`,
      "}",
    ];
  });
  return [...factories, ...javaMethodsOf(declaration).map((method) => methodLines(method, "", spell))];
}

export function nativeMembers(declaration: NativeClass, loading: Loading, spell: Spelling): Members {
  return [
    ["static {", `  ${loadCall(loading, spell)}`, "}"],
    ...constructorsOf(declaration, spell),
    ...javaMethodsOf(declaration).map((method) =>
      methodLines(method, method.isStatic ? "public static native" : "public native", spell),
    ),
  ];
}

export function exceptionMembers({ name }: ExceptionDeclaration, spell: Spelling): Members {
  const head = `public ${simpleNameOf(name)}(${spell.type(STRING)} message`;
  const cause = spell.type(nullable(classType("java.lang.Throwable")));
  return [
    ["private static final long serialVersionUID = 1L;"],
    [`${head}) {`, "  super(message);", "}"],
    [`${head}, ${cause} cause) {`, "  super(message, cause);", "}"],
  ];
}
