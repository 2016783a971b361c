#pragma once

#include <jni.h>

#include <cstdint>

namespace tsjni {

struct ValueState;

// Frees the JavaScript values that Java holds only through objects that nothing but such values lead to. Java's paths
// between handles and held values become references for one run of V8's collector, which then sees both heaps.
//
// Both plain collectors should have just run. It gives the number of values that it has freed, or -1 if the JVM cannot
// tell its paths. No JavaScript and no Java runs meanwhile.
int64_t collectCycles(ValueState& isolate, JNIEnv* java);

}  // namespace tsjni
