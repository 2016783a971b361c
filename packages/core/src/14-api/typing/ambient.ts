/// <reference lib="esnext.disposable" preserve="true" />

// The published declarations mention these. A project with @types/node has their members, and one without compiles.
declare global {
  interface AbortSignal {}
  interface AbortController {}
  namespace NodeJS {
    interface CallSite {}
  }
}

export type Disposing = Disposable;
