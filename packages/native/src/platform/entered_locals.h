#pragma once

#include "addon_locals.h"

namespace tsjni {

// The variables of the isolate whose JavaScript the calling thread is running, or null.
using FindAddonLocals = AddonLocals* (*)();

// `interceptNodeImports` sets it, before any addon can ask.
inline FindAddonLocals enteredAddonLocals = nullptr;

}  // namespace tsjni
