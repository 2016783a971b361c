#pragma once

#include <string>
#include <vector>

namespace tsjni {

// The paths of the libraries that `engine.txt` in the runtime's folder lists. Each needs those before it, and the last
// is the embedding. Empty, with the cause and the remedy in `failure`, if any of them is unfit, or the list
// is a dash.
std::vector<std::string> listEngineFiles(const std::string& runtimeDirectory, std::string& failure);

// Why opening has failed, and the remedy.
std::string describeOpenFailure();

}  // namespace tsjni
