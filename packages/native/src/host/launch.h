#pragma once

#include <string>
#include <vector>

namespace tsjni {

// Starts a JVM from its libjvm.so. Empty, or why it failed.
std::string launchJvm(const std::string& library, std::vector<std::string> options,
                      const std::string& runtimeDirectory);

// Does all that the `java` command does, by way of the JDK's libjli.so, and gives its exit status.
int runJavaLauncher(const std::string& library, std::vector<std::string> arguments);

}  // namespace tsjni
