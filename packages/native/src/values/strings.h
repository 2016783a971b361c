#pragma once

#include <jni.h>
#include <node_api.h>

#include "values/value_state.h"

namespace tsjni {

// Null means that an exception is pending, in Java or in JavaScript.
napi_value toJsString(napi_env env, JNIEnv* java, jstring text);
jstring toJavaString(ValueState& isolate, JNIEnv* java, napi_value value);

}  // namespace tsjni
