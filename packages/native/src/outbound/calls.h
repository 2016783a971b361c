#pragma once

#include <jni.h>
#include <node_api.h>

namespace tsjni {

// JavaScript calls Java. Each is a Node-API callback whose data is the OutboundState.

// call(member, ...arguments)
napi_value call(napi_env env, napi_callback_info info);
// Takes the arguments of `callDirect`, and does what `call` does.
napi_value callWithSubject(napi_env env, napi_callback_info info);

// A job is a call in three steps, so that the middle one can run on another thread, or under another caller.
// prepareJob(member, ...arguments) gives a number for `runJob`, a Java native; finishJob(number) gives the result.
napi_value prepareJob(napi_env env, napi_callback_info info);
void JNICALL runJob(JNIEnv* java, jobject runner, jlong job);
napi_value finishJob(napi_env env, napi_callback_info info);

}  // namespace tsjni
