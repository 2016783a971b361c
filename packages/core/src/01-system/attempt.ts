/** Undefined if it throws. For what runs the program's getters while a failure is reported, and must not hide that. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
