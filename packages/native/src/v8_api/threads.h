#pragma once

#include <cstdint>
#include <memory>

#include "v8_api/callback.h"

namespace tsjni {

// What V8 keeps for one thread in one isolate. It is created and destroyed in the resumed state.
class V8Thread {
 public:
  virtual ~V8Thread() = default;
  // `idle` promises that none of this isolate's JavaScript is on the thread's stack. Otherwise the thread takes its
  // async context along, and brings it back when it resumes.
  virtual void suspend(bool idle) = 0;
  virtual void resume() = 0;
};

// How threads enter the isolate.
class ThreadApi {
 public:
  // For the thread that Node runs on, which holds V8's lock already.
  virtual std::unique_ptr<V8Thread> adoptThreadState(uintptr_t stackLimit) = 0;
  virtual std::unique_ptr<V8Thread> createThreadState(uintptr_t stackLimit) = 0;

  // Whether this is the isolate that the calling thread has entered last.
  virtual bool isCurrent() = 0;

  // Node-API counts its own scopes per environment, and aborts when threads close them out of order.
  virtual void runInScope(Callback body, void* data) = 0;

  template <typename Body>
  void inScope(Body body) {
    runInScope([](void* data) { (*static_cast<Body*>(data))(); }, &body);
  }

 protected:
  ~ThreadApi() = default;
};

}  // namespace tsjni
