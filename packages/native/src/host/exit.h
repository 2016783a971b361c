#pragma once

#include <jni.h>

namespace tsjni {

// exit() destroys the static objects of both runtimes, under the feet of whichever did not ask for it.

// For a JVM that Node launched: the `exit` option of JNI_CreateJavaVM.
void JNICALL onJvmExit(jint status);
// Makes Node's exit() bring that JVM to a halt first.
void haltJvmAtExit(JNIEnv* java);
// The main thread's JavaScript has joined that JVM, and runs its shutdown hooks itself.
void leaveHooksToMainThread();
// For the end of Node's main thread: halts a JVM that Node has launched. Node resets signal handlers next.
void haltJvmIfLaunched();

}  // namespace tsjni
