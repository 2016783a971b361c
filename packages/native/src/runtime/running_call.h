#pragma once

#include <node_api.h>

#include "runtime/watchdog.h"

namespace tsjni {

class Realm;

// `TimeLimit` in core's call.ts. An id of zero means that the code has none.
struct TimeLimit {
  double id = 0;
  Clock::duration length{};
  Clock::time_point deadline = kNever;
  // Java still waits for the call's result.
  bool isPending = false;
  bool hasExpired = false;
};

// Reads the `Call` of core's call.ts that the running code belongs to. It needs a handle scope, and runs no
// JavaScript.
class RunningCall {
 public:
  explicit RunningCall(Realm& realm);

  // Names the outermost call from Java behind this code. Zero if there is none.
  double request() const { return number(call_, "request"); }
  TimeLimit timeLimit() const;
  // The handle of what the application's hooks captured when the call began, or null.
  napi_value javaContext() const { return object(call_, "javaContext"); }

 private:
  napi_value object(napi_value owner, const char* name) const;
  double number(napi_value owner, const char* name) const;

  napi_env env_;
  napi_value call_;
};

}  // namespace tsjni
