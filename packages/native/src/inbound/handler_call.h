#pragma once

#include <jni.h>

#include "inbound/natives.h"
#include "values/arrays.h"

namespace tsjni {

// The async context in which a native was called, to which a failure goes back. The default is the empty one.
struct Origin {
  ContextMark mark;
  napi_value continuation = nullptr;
};

// Both run a native's handler, with the lock held, and turn its failure into a pending Java exception.

// It needs a handle scope. Array arguments are entered in `shared`.
jvalue callHandler(const Native& native, JNIEnv* java, const jvalue* values, const Origin& origin,
                   SharedArrays& shared);

// For a native that `takesScalars`.
jvalue callScalarHandler(const Native& native, const jvalue* values, const Origin& origin, bool tookLock);

}  // namespace tsjni
