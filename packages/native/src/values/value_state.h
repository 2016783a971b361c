#pragma once

#include <jni.h>
#include <node_api.h>

#include <array>
#include <cstddef>
#include <deque>

#include "jni/members.h"
#include "runtime/realm.h"
#include "values/direct_buffers.h"
#include "values/handles.h"
#include "values/mirrors.h"

namespace tsjni {

// JavaScript makes an array up to this size inside V8's heap, in a tenth of the time that Node-API takes.
inline constexpr size_t kSmallBytes = 64;

// What moving values needs of one isolate. Only the holder of the lock may use it.
//
// Each layer above derives its own state from this, so that a call reaches all of it from one pointer.
struct ValueState {
  struct Hooks {
    Realm::Hooks realm;
    napi_value createHandle;
    napi_value handleKey;
    napi_value collectYoung;
    napi_value copySmallBytes;
    napi_value onBuffersFreed;
  };

  ValueState(napi_env env, const V8Api& v8, const Hooks& hooks);

  // Called before a large array is copied in. False if JavaScript was stopped, or threw.
  bool makeRoomFor(size_t size);
  // A new Uint8Array with the first of `smallBytes`. Null if JavaScript was stopped, or threw.
  napi_value copySmallBytes(size_t count);
  // For a finalizer, while the realm is open. Core decides whether a sweep is due.
  void noteFreedBuffer(JNIEnv* java);

  napi_env env;
  Realm realm;
  Handles handles;
  DirectBuffers buffers{*this};
  Mirrors mirrors{*this};
  // By the numbers that recipes and calls name them with. They are never freed.
  std::deque<Member> members;
  std::array<std::byte, kSmallBytes> smallBytes{};

 protected:
  // Lets go of all values on both sides. `java` is null if there are none.
  void dropValues(JNIEnv* java);

 private:
  napi_ref collectYoung_ = nullptr;
  napi_ref copySmallBytes_ = nullptr;
  napi_ref onBuffersFreed_ = nullptr;
  size_t copiedSinceCollection_ = 0;
};

}  // namespace tsjni
