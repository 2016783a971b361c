import type { Internal } from "./internal";

/** What C++ uses of the C library and the operating system. */
export const SYSTEM_INTERNALS = {
  "addon-thread-locals": {
    owner: "the system",
    uses: "where a native addon's thread-local variables are",
    without: "warning",
    effect: "Native addons that keep state per thread, as all of napi-rs do, fail on other threads than the first.",
    probe: "addon",
  },
  "msvc-shared-pointer": {
    owner: "Windows",
    uses: "the layout of Microsoft's `std::shared_ptr`",
    without: "refusal",
    effect: "Buffers would be freed while in use.",
    probe: "addon",
  },
  "windows-dll-notification": {
    owner: "Windows",
    uses: "`LdrRegisterDllNotification`",
    without: "warning",
    effect: "Prebuilt native addons do not find Node's functions.",
    probe: "addon",
  },
  "windows-shutdown-flag": {
    owner: "Windows",
    uses: "`RtlDllShutdownInProgress`",
    without: "warning",
    effect: "Each thread that has called TypeScript leaves some memory behind when it ends.",
    probe: "addon",
  },
  "glibc-tls-table": {
    owner: "glibc",
    uses: "each thread's table of thread-local blocks",
    without: "fallback",
    effect: "Each of the engine's thread-local accesses is a slow call.",
    probe: "addon",
  },
  "glibc-local-scope": {
    owner: "glibc",
    uses: "a library in memory, whose dependencies share a scope of symbols",
    without: "warning",
    effect: "Node's OpenSSL, zlib and libuv are visible to JNI libraries that are loaded later.",
    probe: "addon",
  },
} satisfies Record<string, Internal>;
