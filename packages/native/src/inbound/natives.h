#pragma once

#include <jni.h>
#include <node_api.h>

#include <atomic>
#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "inbound/inbound_state.h"
#include "platform/thunk.h"

namespace tsjni {

// A Java native method and its JavaScript function. It is never freed, since Java may be about to call it.
struct Native {
  InboundState* isolate = nullptr;
  // Null once it is unbound.
  std::unique_ptr<Callee> handler;
  // What callers are told from then on.
  std::string refusal;
  // onFailure(error, stop) gives the Throwable for whatever the handler threw.
  napi_ref onFailure = nullptr;
  // The receiver's mode (kNone leaves it out), then each parameter's.
  std::vector<Mode> modes;
  // For each mode that is a packet, the number of its shape.
  std::vector<jint> shapes;
  // A primitive's descriptor, 'V' or 'L'.
  char result = 'V';
  // It is static, and its signature is one that `callWithScalars` converts by itself.
  bool takesScalars = false;
  std::chrono::milliseconds timeout{0};
  // How long a caller waits for the lock. Zero is no limit.
  std::chrono::milliseconds maxWait{0};
  // The bridge's own callbacks wait for the lock however long it takes.
  bool outwaitsDeadlock = false;
  // What has taken its place. Guarded by the lock.
  const Native* successor = nullptr;
  std::atomic<bool> unbound{false};
  // The next of the natives that serve the same method in other realms.
  std::atomic<const Native*> nextReplica{nullptr};
  // What its counts are shown under. Empty for a callback, and for the bridge's own natives.
  std::string name;
  mutable Count calls;
  mutable Count errors;
  mutable Count ticks;
};

// Java calls JavaScript. This is a ThunkTarget, whose data is a Native.
jvalue callNative(void* data, const NativeArguments::Registers* registers, const jvalue* stack);

// Runs a native on the calling thread. `given` has one value per mode.
jvalue callNative(const Native& native, JNIEnv* java, const jvalue* given);

}  // namespace tsjni
