#pragma once

#include <optional>
#include <string>
#include <vector>

// How a Node starts the JDK's libraries.
namespace tsjni {

// The JVM's library or the launcher's. Null on failure.
void* openJdkLibrary(const std::string& path);

// An option or an argument as the JDK reads it. Empty if that encoding cannot spell it.
std::optional<std::string> inJdkEncoding(const std::string& text);

// Whether the launcher's library has all that `runJavaMain` needs.
bool isKnownLauncher(void* launcher);

// Does what the `main` of the `java` command does, and gives its exit status. The arguments are in the JDK's encoding.
int runJavaMain(void* launcher, std::vector<std::string>& arguments);

}  // namespace tsjni
