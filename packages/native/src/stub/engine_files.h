#pragma once

#include <string>

namespace tsjni {

// Opens the libraries that `engine.txt` in the runtime's folder lists, and gives the last: the embedding.
// Null, with the cause and the remedy in `failure`, if that fails.
void* openEngine(const std::string& runtimeDirectory, std::string& failure);

}  // namespace tsjni
