import { AsyncLocalStorage } from "node:async_hooks";
import Module from "node:module";
import { isMainThread } from "node:worker_threads";
import { stream } from "../../01-system/built-ins";
import { IS_EMBEDDED } from "../../02-installation/runtime-directory";
import type { Internal } from "./internal";
import {
  exposedCollector,
  hasFunctions,
  hasResolveHooks,
  isNodeFrom,
  keepsTimerCallbacks,
  knowsWasmCodeFlag,
  showsEsmLoader,
  showsProxyTargets,
  showsWritableState,
  storesInFrames,
  takesForeignFrames,
} from "./node-probes";

/** What TypeScript uses of Node and V8. */
export const NODE_INTERNALS = {
  "node-tick-callback": {
    owner: "Node",
    uses: "`process._tickCallback`",
    without: "fallback",
    effect: "Ticks run through a callback scope, which is slower.",
    probe: () => hasFunctions(process, "_tickCallback"),
  },
  "node-async-frames": {
    owner: "Node",
    uses: "what `AsyncLocalStorage` asks of a frame, from Node 24 on",
    without: "refusal",
    effect: "One call could see another's stores.",
    applies: storesInFrames,
    probe: takesForeignFrames,
  },
  "node-resource-store": {
    owner: "Node",
    uses: "the key under which `AsyncLocalStorage` keeps a store, before Node 24",
    without: "warning",
    effect: "A call's time limit and Java context do not reach its timers and its I/O.",
    applies: () => !storesInFrames(),
    probe: () => typeof Reflect.get(new AsyncLocalStorage(), "kResourceStore") === "symbol",
  },
  "node-timer-callbacks": {
    owner: "Node",
    uses: "`_onTimeout` and `_onImmediate` of timers",
    without: "warning",
    effect: "Code that is stopped in one of Node's own timers, such as a socket's timeout, can delay other timers.",
    probe: keepsTimerCallbacks,
  },
  "node-fatal-exception": {
    owner: "Node",
    uses: "`process._fatalException`",
    without: "warning",
    effect: "A callback from `setUncaughtExceptionCaptureCallback` that throws ends the process.",
    probe: (node) =>
      hasFunctions(process, "_fatalException") && hasFunctions(node.binding("async_wrap"), "clearAsyncIdStack"),
  },
  "node-really-exit": {
    owner: "Node",
    uses: "`process.reallyExit` and `process._exiting`",
    without: "fallback",
    effect: "`process.exit` itself is replaced.",
    probe: () => hasFunctions(process, "reallyExit") && "_exiting" in process,
  },
  "node-writable-state": {
    owner: "Node",
    uses: "the state of a `Writable`",
    without: "warning",
    effect: "Code that is stopped in the middle of a write leaves `console` silent.",
    probe: showsWritableState,
  },
  "node-stream-revival": {
    owner: "Node",
    uses: "`_undestroy` of a `Writable`",
    without: "warning",
    effect: "Once `process.stdout` is ended or destroyed, `console` stays silent.",
    probe: () => hasFunctions(stream().Writable.prototype, "_undestroy"),
  },
  "node-blocking-streams": {
    owner: "Node",
    uses: "`setBlocking` of the standard streams' handles",
    without: "warning",
    effect: "In a launched JVM, `System.out` can lose output on a full pipe.",
    probe: (node) => hasFunctions(Object(node.binding("pipe_wrap")?.Pipe).prototype, "setBlocking"),
  },
  "node-child-environment": {
    owner: "Node",
    uses: "`getEnvPairs` of the `process_wrap` binding, from Node 26 on",
    without: "warning",
    effect: "Child processes do not get the default `NODE_ENV`.",
    applies: () => IS_EMBEDDED && isNodeFrom([26, 0]),
    probe: (node) => hasFunctions(node.binding("process_wrap"), "getEnvPairs"),
  },
  "node-root-certificates": {
    owner: "Node",
    uses: "the trusted certificates in the `crypto` binding",
    without: "warning",
    effect: "`tls.setDefaultCACertificates` holds only on the thread that called it.",
    applies: () => isNodeFrom([22, 19], [24, 5]),
    probe: (node) => hasFunctions(node.binding("crypto"), "resetRootCertStore", "SecureContext"),
  },
  "node-module-list": {
    owner: "Node",
    uses: "`process.moduleLoadList`",
    without: "fallback",
    effect: "`node:tls` is loaded at the start.",
    probe: () => Reflect.get(process, "moduleLoadList").includes("NativeModule fs"),
  },
  "node-module-compile": {
    owner: "Node",
    uses: "`Module.prototype._compile`",
    without: "warning",
    effect: "Java code that TypeScript has called cannot load a library.",
    applies: () => process.features.require_module === true,
    probe: () => hasFunctions(Module.prototype, "_compile"),
  },
  "node-resolve-filename": {
    owner: "Node",
    uses: "`Module._resolveFilename`",
    without: "warning",
    effect: "`require` can find packages in the folders above a library.",
    probe: () => hasFunctions(Module, "_resolveFilename"),
  },
  "node-esm-loader": {
    owner: "Node",
    uses: "the loader of ES modules, where there is no `registerHooks`",
    without: "warning",
    effect: "`import` can find packages in the folders above a library.",
    applies: () => !hasResolveHooks(),
    probe: showsEsmLoader,
  },
  "node-trace-formatter": {
    owner: "Node",
    uses: "the default `Error.prepareStackTrace`",
    without: "fallback",
    effect: "Node reads each source map as its module loads.",
    probe: () => hasFunctions(Error, "prepareStackTrace"),
  },
  "node-proxy-details": {
    owner: "Node",
    uses: "`getProxyDetails` of the `util` binding",
    without: "warning",
    effect: "A `Proxy` around a handle is refused where a Java object is needed.",
    probe: showsProxyTargets,
  },
  "v8-expose-gc": {
    owner: "V8",
    uses: "the flag `--expose-gc`, set at run time",
    without: "fallback",
    effect: "Large arrays from Java are freed later.",
    probe: () => typeof exposedCollector() === "function",
  },
  "v8-wasm-gc-setting": {
    owner: "V8",
    uses: "the flag `--no-wasm-code-gc`, set at run time in a stock Node",
    without: "refusal",
    effect: "V8 would abort when it collects WebAssembly code.",
    applies: () => !IS_EMBEDDED && isMainThread,
    probe: knowsWasmCodeFlag,
  },
} satisfies Record<string, Internal>;
