#pragma once

namespace tsjni {

// Whether Node's symbols are hidden from other libraries. Not under a stock Node, nor where the stub of an earlier
// release has opened the engine.
bool isEngineLocal();

// Node's `dlopen`. An addon gets the engine's symbols, which are not global, and keeps its thread-local variables per
// isolate.
void* openForNode(const char* path, int flags);

}  // namespace tsjni
