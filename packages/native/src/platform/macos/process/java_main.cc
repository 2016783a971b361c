// On macOS, the launcher gives its first thread to the system's windows, and calls `main` again on another. The `main`
// that it would find is Node's.

#include <dlfcn.h>

#include <string_view>

#include "platform/jdk.h"
#include "platform/jli.h"
#include "platform/macos/process/imports.h"
#include "platform/posix/java_arguments.h"
#include "platform/process.h"

namespace tsjni {
namespace {

void* jli = nullptr;

int mainForLauncher(int count, char** arguments) { return launchJava(jli, {arguments, arguments + count}); }

void* lookUpForLauncher(void* library, const char* name) {
  if (std::string_view(name) == "main") return reinterpret_cast<void*>(mainForLauncher);
  // By now the launcher has opened the JVM.
  exitWithoutDestructors();
  return dlsym(library, name);
}

}  // namespace

int runJavaMain(void* launcher, std::vector<std::string>& arguments) {
  jli = launcher;
  replaceImport(symbolIn(launcher, "JLI_Launch"), "_dlsym", reinterpret_cast<void*>(lookUpForLauncher));
  return launchJava(launcher, expandJavaArguments(launcher, arguments));
}

}  // namespace tsjni
