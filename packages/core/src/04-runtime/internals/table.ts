import { FAST_PATHS } from "./fast-paths";
import type { Internal } from "./internal";
import { JDK_INTERNALS } from "./jdk";
import { NODE_INTERNALS } from "./node";
import { NODE_INTERNALS_IN_CPP } from "./node-in-cpp";
import { SYSTEM_INTERNALS } from "./system";

const TABLE = { ...NODE_INTERNALS_IN_CPP, ...NODE_INTERNALS, ...JDK_INTERNALS, ...SYSTEM_INTERNALS, ...FAST_PATHS };

export type InternalId = keyof typeof TABLE;

/** All that rests on private parts of other programs, and all fast paths. Each needs a look at a new major of Node or the JDK. */
export const INTERNALS: Readonly<Record<InternalId, Internal>> = TABLE;
export const INTERNAL_IDS: readonly InternalId[] = Object.keys(TABLE) as InternalId[];
