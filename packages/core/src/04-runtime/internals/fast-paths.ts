import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import type { Internal } from "./internal";

const always = (): boolean => true;

/** Shortcuts that rest on nothing private. The general way must give the same results. */
export const FAST_PATHS = {
  "fast-entry": {
    owner: "",
    uses: "A call from Java with no time limit and no context",
    without: "fallback",
    effect: "It is entered as any other call is.",
    probe: always,
  },
  "fast-plain-results": {
    owner: "",
    uses: "A handler's number, boolean or string",
    without: "fallback",
    effect: "Its shape converts it.",
    probe: always,
  },
  "fast-settled-overloads": {
    owner: "",
    uses: "A call to Java with one overload and up to three arguments",
    without: "fallback",
    effect: "The overload is chosen at each call.",
    probe: always,
  },
  "fast-small-packets": {
    owner: "",
    uses: "A small copied value as one string",
    without: "fallback",
    effect: "It crosses as an array of parts.",
    probe: always,
  },
  "fast-free-form-data": {
    owner: "",
    uses: "Strings, numbers and object literals where Java declares `Object`",
    without: "fallback",
    effect: "Each looks its shape up.",
    probe: always,
  },
  "fast-stack-room": {
    owner: "",
    uses: "Asking C++ whether the stack has room",
    without: "fallback",
    effect: "JavaScript tries it out.",
    probe: always,
  },
  "fast-compiled-runtime": {
    owner: "",
    uses: "The runtime's compiled code",
    without: "fallback",
    effect: "The runtime is compiled at each start.",
    applies: () => IS_EMBEDDED,
    probe: always,
  },
} satisfies Record<string, Internal>;
