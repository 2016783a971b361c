#pragma once

#include <node_api.h>
#include <v8.h>

#include <memory>

#include "backing_stores.h"
#include "platform/internals.h"
#include "v8/async_context.h"
#include "v8/locals.h"
#include "v8/microtasks.h"
#include "v8/node_bindings.h"

namespace tsjni {

// What this folder cannot work without. Each probe relies on those before it.
struct Essentials {
  // Gives the first that this Node lacks, or null.
  const Essential* find(v8::Isolate* isolate, napi_value global) {
    static constexpr const char* kSharedContext = "calls could see each other's async context";
    static constexpr Essential kHandles{"v8-handle-layout", "how this V8 stores its handles", "every call would crash"};
    static constexpr Essential kStores{"msvc-shared-pointer", "the shared pointers of this Node's C++ library",
                                       "buffers would be freed while in use"};
    static constexpr Essential kLoader{"node-binding-loader", "how this Node loads its internal bindings",
                                       kSharedContext};
    static constexpr Essential kIds{"node-async-ids", "how this Node keeps its async ids", kSharedContext};
    static constexpr Essential kDepth{"node-scope-depth", "how this Node counts its callback scopes",
                                      "one call's ticks would run inside another, or never"};
    static constexpr Essential kRing{"v8-microtask-queue", "this V8's queue of microtasks",
                                     "stopping one call would leave others waiting for ever"};
    static constexpr Essential kMarks{"v8-microtask-marks", "how this V8 marks that microtasks are running",
                                      "a thread that waits in Java would stall all other threads' promises"};

    if (!Probes::run(kHandles.id, [&] { return hasKnownHandles(isolate, global); })) return &kHandles;
    if (!probeSharedPointers(isolate, kStores.id)) return &kStores;
    if (!Probes::run(kLoader.id, [&] { return hasBindingLoader(isolate); })) return &kLoader;
    asyncContext = std::make_unique<AsyncContext>(isolate);
    if (!Probes::run(kIds.id, [&] { return asyncContext->hasKnownIds(); })) return &kIds;
    if (!Probes::run(kDepth.id, [&] { return asyncContext->locateScopeDepth(); })) return &kDepth;
    microtasks = isolate->GetCurrentContext()->GetMicrotaskQueue();
    ring = MicrotaskRing::find(isolate, microtasks);
    if (!Probes::run(kRing.id, [&] { return ring != nullptr; })) return &kRing;
    if (!Probes::run(kMarks.id, [&] { return MicrotaskPause::hasKnownMarks(isolate, microtasks); })) return &kMarks;
    return nullptr;
  }

  std::unique_ptr<AsyncContext> asyncContext;
  v8::MicrotaskQueue* microtasks = nullptr;
  MicrotaskRing* ring = nullptr;
};

}  // namespace tsjni
