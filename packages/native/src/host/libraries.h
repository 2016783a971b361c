#pragma once

#include <string>

#include "inbound/natives.h"

namespace tsjni {

// Offers a realm for System.loadLibrary to load in: the main thread's is taken, or else the oldest that is open.
// `connect` binds the natives of the bridge's Java side.
void serveLibraries(const std::string& runtimeDirectory, const Native* connect, bool isMainThread);
bool isServing(const Realm& realm);

// The bridge's natives of these names.
jlong JNICALL lockHolder(JNIEnv* java, jclass bridge);
jbyteArray JNICALL servingCounts(JNIEnv* java, jclass bridge);
jbyteArray JNICALL sampleScript(JNIEnv* java, jclass bridge, jlong milliseconds);

}  // namespace tsjni
