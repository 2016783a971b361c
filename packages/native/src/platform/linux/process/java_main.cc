#include "platform/jdk.h"
#include "platform/jli.h"
#include "platform/posix/java_arguments.h"

namespace tsjni {

int runJavaMain(void* launcher, std::vector<std::string>& arguments) {
  return launchJava(launcher, expandJavaArguments(launcher, arguments));
}

}  // namespace tsjni
