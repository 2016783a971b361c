#pragma once

#include <jni.h>

#include "jni/arrays.h"
#include "jni/natives.h"

namespace tsjni {

// Both run a native's handler, with the lock held, and turn its failure into a pending Java exception.

// It needs a handle scope. Array arguments are entered in `shared`.
jvalue callHandler(const Native& native, JNIEnv* java, const jvalue* values, SharedArrays& shared);

// For a native that `takesScalars`.
jvalue callScalarHandler(const Native& native, const jvalue* values, bool tookLock);

}  // namespace tsjni
