#pragma once

#include <jni.h>

namespace tsjni {

// Binds the natives of the bridge's Privates.java, which read what the JDK hides from Java. False if an exception is
// pending.
bool bindJdkPrivates(JNIEnv* java, jclass privates);

// Each of them runs its probe at its first use. This runs those that are left.
void probeJdkPrivates(JNIEnv* java);

}  // namespace tsjni
