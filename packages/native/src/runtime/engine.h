#pragma once

#include <node_api.h>

#include <cstdint>
#include <memory>

namespace tsjni {

// One thread's standing with an isolate. It is created and destroyed in the resumed state.
class EngineSeat {
 public:
  virtual ~EngineSeat() = default;
  virtual void suspend() = 0;
  virtual void resume() = 0;
};

// All that tsjni needs from V8 and cannot get from Node-API. V8 has no stable ABI, so this is
// implemented by one small library per Node major, and the rest of the addon is built once.
class Engine {
 public:
  using Callback = void (*)(void*);

  virtual ~Engine() = default;

  // For the thread that Node runs on, which holds V8's lock already.
  virtual std::unique_ptr<EngineSeat> adoptSeat(uintptr_t stackLimit) = 0;
  virtual std::unique_ptr<EngineSeat> createSeat(uintptr_t stackLimit) = 0;

  // Node-API counts its own scopes per environment, and aborts when threads close them out of order.
  virtual void runInScope(Callback body, void* data) = 0;

  // False if the function threw, and `outcome` is then the exception. Node-API's own call costs a third more.
  virtual bool call(napi_value function, size_t count, napi_value* arguments, napi_value* outcome) = 0;
  virtual bool identical(napi_value left, napi_value right) = 0;
  // Keeps an ArrayBuffer's memory alive, even if the buffer is collected or transferred.
  virtual std::shared_ptr<void> retain(napi_value arrayBuffer) = 0;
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
