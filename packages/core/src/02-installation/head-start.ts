/** Beside the runtime: V8's compiled code for it. V8 checks the file's version and flags, and else ignores it. */
export const RUNTIME_CODE_FILE: string = "runtime.code";

/** What `tsjni build` had done ahead of time, and this process could use. */
export interface HeadStart {
  fromSnapshot: boolean;
  precompiled: boolean;
}

export function describeHeadStart(headStart: HeadStart): string {
  const [snapshot, code] = [headStart.fromSnapshot, headStart.precompiled].map((had) => (had ? "with" : "without"));
  return `Node started ${snapshot} a snapshot, and ${code} tsjni's compiled code`;
}
