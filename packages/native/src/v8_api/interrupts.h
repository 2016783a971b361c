#pragma once

#include <node_api.h>

#include <string>
#include <vector>

#include "v8_api/callback.h"

namespace tsjni {

// Lines and columns count from 1, in the script as it runs.
struct ScriptFrame {
  std::string function;
  std::string script;
  int line;
  int column;
};

// Looks at running JavaScript, and stops it.
class InterruptApi {
 public:
  // The only function of V8Api that may be called without the lock. Running JavaScript soon calls back, which may be
  // in the middle of a regular expression. The callback must run no JavaScript: that would change the match.
  virtual void interrupt(Callback callback, void* data) = 0;
  virtual std::vector<ScriptFrame> frames(int most) = 0;
  // Unwinds JavaScript until `cancelTermination`. `onUnwound` gets the chance to call that at the end of a run of
  // microtasks, of the thread's outermost call, and of a function from `createBarrier`.
  virtual void terminate(Callback onUnwound, void* data) = 0;
  virtual void cancelTermination() = 0;
  // A JavaScript function (callee, receiver, ...arguments) that makes that call, and tells whether it was terminated.
  virtual napi_value createBarrier() = 0;

 protected:
  ~InterruptApi() = default;
};

}  // namespace tsjni
