#pragma once

#include <jni.h>
#include <node_api.h>

#include "addon/isolate_state.h"
#include "values/arrays.h"

namespace tsjni {

// Moves single values across. It checks no types: TypeScript has done that. Core's addon.ts describes the forms.
// Failure (null or false) means that an exception is pending, in Java or in JavaScript.
// Primitive arrays are entered in `shared`, if there is one.

napi_value toJs(IsolateState& isolate, JNIEnv* java, char mode, jvalue value, SharedArrays* shared);

// A reference in `result` is a new local one.
bool toJava(IsolateState& isolate, JNIEnv* java, char descriptor, napi_value value, SharedArrays* shared,
            jvalue* result);

}  // namespace tsjni
