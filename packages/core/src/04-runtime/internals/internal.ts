/** What the addon opens of Node to a probe. */
export interface NodeInsides {
  binding(name: string): Record<string, unknown> | undefined;
  module(name: string): Record<string, unknown> | undefined;
  /** V8's continuation data. */
  frames(): [get: () => unknown, set: (frame: unknown) => void];
}

/** A private part of Node, V8, the system or the JDK that tsjni uses, or a fast path of its own. */
export interface Internal {
  /** Of what is used. Empty for a fast path, whose id starts with `fast-`. */
  readonly owner: "Node" | "V8" | "libuv" | "glibc" | "Windows" | "the system" | "the JDK" | "";
  readonly uses: string;
  /**
   * What its absence leads to. With a `fallback`, only speed is lost. A `refusal` fails the load, and is only for what
   * would hang, crash, or let one call see another's data.
   */
  readonly without: "fallback" | "warning" | "refusal";
  /** The same as a sentence for the user. */
  readonly effect: string;
  /** Whether this Node has any need of it. By default it has. */
  applies?(): boolean;
  /** Whether it is there and works as assumed. Undefined leaves the verdict to another row. C++ and Java have their probes under the same id. */
  readonly probe: "addon" | "java" | ((node: NodeInsides) => boolean | undefined);
}
