#pragma once

#include <cstddef>

#include "outbound/outbound_state.h"

namespace tsjni {

// Core's direct.ts passes so many, and then the subject.
inline constexpr size_t kMostDirectParameters = 3;

// Lets `callDirect` call this method or constructor, whose primitives then go round Node-API.
void prepareDirectCall(OutboundState& isolate, size_t member);

}  // namespace tsjni
