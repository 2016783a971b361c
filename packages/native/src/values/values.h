#pragma once

#include <jni.h>
#include <node_api.h>

#include <cstdint>

#include "jni/mode.h"
#include "values/arrays.h"
#include "values/value_state.h"

namespace tsjni {

// The first element of a recipe is a member's number, or one of these. `Make` in core's addon/wire.ts has the same
// numbers.
enum class Make : int32_t { kObjectArray = -1, kBooleanArray = -2, kDirectBuffer = -3, kWithAttachment = -4 };

// Moves single values across. It checks no types: TypeScript has done that. Core's addon/wire.ts describes the forms.
// Failure (null or false) means that an exception is pending, in Java or in JavaScript.
// Primitive arrays are entered in `shared`, if there is one.

napi_value toJs(ValueState& isolate, JNIEnv* java, Mode mode, jvalue value, SharedArrays* shared);

// A reference in `result` is a new local one.
bool toJava(ValueState& isolate, JNIEnv* java, char descriptor, napi_value value, SharedArrays* shared, jvalue* result);

}  // namespace tsjni
