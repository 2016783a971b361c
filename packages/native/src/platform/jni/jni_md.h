// What jni.h asks of a system's JDK, for the targets whose JDK is not at hand. The sizes are those of the JNI
// specification.
#pragma once

#include <cstdint>

#define JNIEXPORT
#define JNIIMPORT
#define JNICALL

using jbyte = signed char;
using jint = int32_t;
using jlong = int64_t;
