#pragma once

#include "platform/linux/process/imports.h"

namespace tsjni {

// From now on, this addon's thread-local variables are per isolate. False if it has none.
bool shareThreadLocalsOf(const Module& addon);

// Where a variable of an addon is, for the calling thread.
void* addressForAddon(TlsIndex* index);
// Makes the addon ask that. Each CPU has its own way.
void redirectThreadLocals(const Module& addon);

}  // namespace tsjni
