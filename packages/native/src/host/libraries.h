#pragma once

#include <string>

#include "jni/natives.h"

namespace tsjni {

// Names the realm in which System.loadLibrary loads. `connect` binds the natives of the bridge's Java side.
void serveLibraries(const std::string& runtimeDirectory, const Native* connect);

// The bridge's natives of these names.
jlong JNICALL lockHolder(JNIEnv* java, jclass bridge);
jbyteArray JNICALL sampleScript(JNIEnv* java, jclass bridge, jlong milliseconds);

}  // namespace tsjni
