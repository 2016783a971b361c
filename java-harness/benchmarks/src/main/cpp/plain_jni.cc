// The floor: natives that never leave C++.
#include <jni.h>

extern "C" JNIEXPORT jint JNICALL Java_dev_tsjni_benchmarks_peers_PlainJni_add(JNIEnv* /*env*/, jclass /*owner*/,
                                                                               jint left, jint right) {
  return left + right;
}
