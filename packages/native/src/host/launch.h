#pragma once

#include <jni.h>

#include <string>
#include <vector>

namespace tsjni {

inline constexpr const char* kNoThreadForJvm =
    "The system refused a thread for the JVM. Raise the limit of threads or of processes.";

// For when both runtimes are there. See `keepChildSignal`.
void keepChildSignalFromJdk(JNIEnv* java);

// Starts a JVM from its library. Empty, or why it failed.
std::string launchJvm(const std::string& library, std::vector<std::string> options,
                      const std::string& runtimeDirectory);

// Does all that the `java` command does, by way of the JDK's launcher library, and gives its exit status.
int runJavaLauncher(const std::string& library, std::vector<std::string> arguments);

}  // namespace tsjni
