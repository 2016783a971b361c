#pragma once

#include <node_api.h>

#include <cstdint>
#include <memory>

namespace tsjni {

// An async context that was set aside. Destroying it, with the lock held, puts it back.
class SavedContext {
 public:
  virtual ~SavedContext() = default;
};

// A place on Node's stack of async ids. The default is its bottom.
struct ContextMark {
  uint32_t length = 0;
  double executionId = 0;
  double triggerId = 0;
};

// The async context of the running code.
class ContextApi {
 public:
  virtual napi_value continuation() = 0;
  // An array of two JavaScript functions, which get and set the continuation data.
  virtual napi_value createContinuationAccess() = 0;
  // Null if the context is empty already.
  virtual std::unique_ptr<SavedContext> setContextAside() = 0;
  virtual ContextMark markContext() = 0;
  // A null `continuation` is undefined.
  virtual void unwindContext(const ContextMark& mark, napi_value continuation) = 0;
  // Opens or closes a callback scope, as far as Node's count of them goes.
  virtual void addScopeDepth(int change) = 0;
  // Runs ticks and microtasks, by closing what Node takes for its outermost callback scope.
  virtual void closeOutermostScope() = 0;
  // Core's call-context.ts explains both keys.
  virtual void setCallKeys(napi_value inFrame, napi_value onResource) = 0;
  // The call from Java that the running code belongs to, or null.
  virtual napi_value runningCall() = 0;

 protected:
  ~ContextApi() = default;
};

}  // namespace tsjni
