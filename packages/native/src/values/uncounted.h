#pragma once

#include <jni.h>

#include <memory>

namespace tsjni {

// V8 counts all memory that has a deleter, so uncounted memory has none, and its end must be looked for.
// These are the process's: an ArrayBuffer may be transferred to another worker, and outlive its own.

// Keeps a Java buffer alive until a sweep finds that V8 has dropped `memory`.
void keepUncounted(JNIEnv* java, jobject buffer, std::weak_ptr<void> memory);
void sweepUncounted(JNIEnv* java);

}  // namespace tsjni
