#pragma once

#include <node_api.h>

#include "addon/isolate_state.h"

namespace tsjni {

// A JavaScript function for one method or constructor, whose primitives go round Node-API.
napi_value directFunction(IsolateState& isolate, Member& member);

}  // namespace tsjni
