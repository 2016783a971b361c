#pragma once

#include <node_api.h>

#include <cstdint>
#include <memory>

namespace tsjni {

// One thread's standing with an isolate. It is created and destroyed in the resumed state.
class EngineSeat {
 public:
  virtual ~EngineSeat() = default;
  // `idle` promises that none of this isolate's JavaScript is on the thread's stack.
  virtual void suspend(bool idle) = 0;
  virtual void resume() = 0;
};

// A JavaScript function that is kept alive. It is destroyed with the lock held.
class Callee {
 public:
  virtual ~Callee() = default;
};

// JNI's jvalue, which this header cannot name: it is also compiled where there is no JDK.
union Scalar {
  int8_t b;
  int16_t s;
  int32_t i;
  int64_t j;
  float f;
  double d;
};

// Each type is the descriptor of a primitive other than char. The result may be 'V'.
struct Signature {
  static constexpr size_t kMostParameters = 8;

  const char* parameters;
  size_t count;
  char result;
};

// All that tsjni needs from V8 and cannot get from Node-API. V8 has no stable ABI, so this is
// implemented by one small library per Node major, and the rest of the addon is built once.
class Engine {
 public:
  using Callback = void (*)(void*);
  using OnThrow = void (*)(void* data, napi_value thrown);

  virtual ~Engine() = default;

  // For the thread that Node runs on, which holds V8's lock already.
  virtual std::unique_ptr<EngineSeat> adoptSeat(uintptr_t stackLimit) = 0;
  virtual std::unique_ptr<EngineSeat> createSeat(uintptr_t stackLimit) = 0;

  // Node-API counts its own scopes per environment, and aborts when threads close them out of order.
  virtual void runInScope(Callback body, void* data) = 0;

  virtual std::unique_ptr<Callee> keep(napi_value function) = 0;
  // False if the function threw, and `outcome` is then the exception. Node-API's own call costs a third more.
  virtual bool call(const Callee& callee, size_t count, napi_value* arguments, napi_value* outcome) = 0;
  // The whole of a call that needs no Node-API, scope included. `arguments` are Scalars.
  virtual Scalar callWithScalars(const Callee& callee, const Signature& signature, const void* arguments,
                                 bool justResumed, OnThrow onThrow, void* data) = 0;
  // Does what ends a run of JavaScript, if no tick or microtask is waiting. False if they must be drained.
  virtual bool endJob() = 0;

  // Of a string. False may only mean that V8 does not know.
  virtual bool isOneByte(napi_value text) = 0;
  virtual bool identical(napi_value left, napi_value right) = 0;
  // Keeps an ArrayBuffer's memory alive, even if the buffer is collected or transferred.
  virtual std::shared_ptr<void> retain(napi_value arrayBuffer) = 0;
  // An ArrayBuffer that owns this memory. Any thread may be the one to call `drop`.
  // Without that, it owns nothing, and V8 does not count its bytes.
  virtual napi_value adoptMemory(void* data, size_t size, void (*drop)(void* data, size_t size, void* unused)) = 0;
  virtual void collect() = 0;

  // The only member that may be called without the lock. Running JavaScript calls back at its next check.
  virtual void interrupt(Callback callback, void* data) = 0;
  virtual void terminate() = 0;

  virtual void cancelTermination() = 0;
  virtual void onHeapLimit(Callback callback, void* data) = 0;
  // Gives up what refers to the isolate, which is about to be disposed of.
  virtual void close() = 0;

  template <typename Body>
  void inScope(Body body) {
    runInScope([](void* data) { (*static_cast<Body*>(data))(); }, &body);
  }
};

using CreateEngine = Engine* (*)();

}  // namespace tsjni
