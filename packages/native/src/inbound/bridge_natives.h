#pragma once

#include <jni.h>

namespace tsjni {

// Binds those natives of Bridge.java that need no isolate. False if an exception is pending.
bool bindBridgeNatives(JNIEnv* java, jclass privates, jclass addon);

}  // namespace tsjni
