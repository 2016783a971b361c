/** The signals that HotSpot itself runs on. It suspends threads with SIGUSR2. */
const JVM_SIGNALS: ReadonlySet<string> = new Set(["SIGUSR2", "SIGXFSZ", "SIGPIPE", "SIGQUIT"]);

/**
 * Node installs a handler, in place of HotSpot's, for each signal that gets a listener, and packages add those
 * freely. Where Java owns the process, it keeps the signals that end a program too.
 */
export function leaveSignalsToJava(javaOwnsProcess: boolean): void {
  const emitter: NodeJS.EventEmitter = process;
  for (const listener of emitter.listeners("newListener") as ((...values: unknown[]) => void)[]) {
    emitter.off("newListener", listener).on("newListener", (event: unknown, ...rest: unknown[]) => {
      const name = String(event);
      if (!JVM_SIGNALS.has(name) && !(javaOwnsProcess && name.startsWith("SIG"))) listener(event, ...rest);
    });
  }
}
