/** Until the addon is installed, decorators work and all else says what is missing. */
const ABSENT: object = new Proxy(
  {},
  {
    get(_target: object, name: string): unknown {
      if (name === "hasJvm") return () => false;
      throw new Error("No JVM is running. Start one with Jvm.builder().launch().");
    },
  },
);

/** The addon's functions are its prototype, so V8 takes each for a constant. */
const addon: object = Object.create(ABSENT);

/** The addon, as far as one of the interfaces in this folder shows it. A test compares those with what C++ exports. */
export function addonPart<Part>(): Part {
  return addon as Part;
}

export function setAddon(functions: object): void {
  Object.setPrototypeOf(addon, functions);
}

/** After a shutdown. The bridge's own calls go on, since Java's threads may still reach it. */
export function refuseJava(): void {
  const refuse = (): never => {
    throw new Error("The JVM has been shut down, and a process cannot start another.");
  };
  for (const [name, value] of Object.entries({
    hasJvm: (): boolean => false,
    call: refuse,
    callDirect: refuse,
    prepareJob: refuse,
  }))
    Object.defineProperty(addon, name, { value, configurable: true });
}
