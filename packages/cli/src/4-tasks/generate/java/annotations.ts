/** One library's nullability annotations, by their qualified names. */
export interface Annotations {
  nullable: string;
  /** Goes on every other reference. */
  notNull?: string;
  /** Goes on a class, and says the same of all references in it. */
  notNullByDefault?: string;
}

export const ANNOTATIONS: ReadonlyMap<string, Annotations> = new Map([
  [
    "jspecify",
    { nullable: "org.jspecify.annotations.Nullable", notNullByDefault: "org.jspecify.annotations.NullMarked" },
  ],
  ["jetbrains", { nullable: "org.jetbrains.annotations.Nullable", notNull: "org.jetbrains.annotations.NotNull" }],
]);
