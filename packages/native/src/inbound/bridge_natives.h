#pragma once

#include <jni.h>

#include <string>

#include "jni/vm.h"

namespace tsjni {

// As Vm::adopt, and binds those natives of the bridge that need no isolate.
const Vm* adoptJvm(JNIEnv* java, const std::string& runtimeDirectory);

}  // namespace tsjni
