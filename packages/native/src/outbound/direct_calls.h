#pragma once

#include <cstddef>

#include "addon/isolate_state.h"

namespace tsjni {

// Lets `callDirect` call this method or constructor, whose primitives then go round Node-API.
void prepareDirectCall(IsolateState& isolate, size_t member);

}  // namespace tsjni
