#pragma once

#include <string>
#include <vector>

namespace tsjni {

// The JDK's `main` reads JDK_JAVA_OPTIONS and @files itself, before it calls JLI_Launch. The result points into
// `arguments`.
std::vector<char*> expandJavaArguments(void* launcher, std::vector<std::string>& arguments);

}  // namespace tsjni
