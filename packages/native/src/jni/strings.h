#pragma once

#include <jni.h>
#include <node_api.h>

#include "jni/side.h"

namespace tsjni {

// Null means that an exception is pending, in Java or in JavaScript.
napi_value toJsString(napi_env env, JNIEnv* java, jstring text);
jstring toJavaString(Side& side, JNIEnv* java, napi_value value);

}  // namespace tsjni
