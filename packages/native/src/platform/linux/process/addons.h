#pragma once

namespace tsjni {

// Node's `dlopen`. An addon gets the engine's symbols, which are not global, and keeps its thread-local variables per
// isolate.
void* openForNode(const char* path, int flags);

}  // namespace tsjni
