#pragma once

namespace tsjni {

// The ticks and microtasks that a call leaves behind.
class JobApi {
 public:
  // Does what ends a thread's outermost call. False if ticks or microtasks are waiting, which must then be drained.
  virtual bool endJob() = 0;
  // Always true if this Node hides its queues.
  virtual bool hasBacklog() = 0;

 protected:
  ~JobApi() = default;
};

}  // namespace tsjni
