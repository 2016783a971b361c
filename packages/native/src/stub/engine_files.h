#pragma once

#include <string>
#include <vector>

namespace tsjni {

// The paths of the libraries that `engine.txt` in the runtime's folder lists. Each needs those before it, and the last
// is the embedding. Empty, with the cause and the remedy in `failure`, if any of them is unfit.
std::vector<std::string> listEngineFiles(const std::string& runtimeDirectory, std::string& failure);

// Opens them for the whole process to see, and gives the last. Null if that fails.
void* openGlobally(const std::vector<std::string>& paths);

// Why opening has failed, and the remedy.
std::string describeOpenFailure();

}  // namespace tsjni
