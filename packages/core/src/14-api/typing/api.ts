export type { InBackground } from "./background";
export type { CastApi, ImplementApi, ImportClassApi } from "./calls";
export type { JavaConverterApi, ToJsApi } from "./conversions";
export type { BindingOptions, JavaFunctionApi } from "./handlers";
export type {
  DeclaredClassDecorator,
  DeclaredMemberDecorator,
  JavaArray,
  JavaClass,
  JavaExceptionDecorator,
  JavaObject,
  JavaPackage,
  JavaTypeReference,
  Loose,
  TypedValue,
} from "./loose";
export type { JavaClassApi, JavaClassOptions } from "./peers";
