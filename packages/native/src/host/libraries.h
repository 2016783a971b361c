#pragma once

#include <string>

#include "jni/natives.h"

namespace tsjni {

// Names the realm in which System.loadLibrary loads. `connect` binds the natives of the bridge's Java side.
void serveLibraries(const std::string& runtimeDirectory, const Native* connect);

// The bridge's native of this name.
jlong JNICALL interruptScript(JNIEnv* java, jclass bridge);

}  // namespace tsjni
