#include "platform/jdk.h"

#include <dlfcn.h>

#include "platform/jli.h"
#include "platform/posix/java_arguments.h"

namespace tsjni {
namespace {

// The list type of libjli.
struct ArgumentList {
  char** elements;
  size_t size;
  size_t capacity;
};

}  // namespace

// The JDK's other libraries use its symbols.
void* openJdkLibrary(const std::string& path) { return dlopen(path.c_str(), RTLD_NOW | RTLD_GLOBAL); }

std::optional<std::string> inJdkEncoding(const std::string& text) { return text; }

bool isKnownLauncher(void* launcher) {
  return hasJliFunctions(launcher, {"JLI_List_new", "JLI_AddArgsFromEnvVar", "JLI_PreprocessArg"});
}

std::vector<char*> expandJavaArguments(void* launcher, std::vector<std::string>& arguments) {
  const auto append = [](std::vector<char*>& to, const ArgumentList& list) {
    to.insert(to.end(), list.elements, list.elements + list.size);
  };
  std::vector<char*> expanded{arguments[0].data()};
  beginJavaArguments(launcher);
  ArgumentList* fromEnvironment = jliFunction<ArgumentList*(size_t)>(launcher, "JLI_List_new")(8);
  jliFunction<jboolean(ArgumentList*, const char*)>(launcher, "JLI_AddArgsFromEnvVar")(fromEnvironment,
                                                                                       "JDK_JAVA_OPTIONS");
  append(expanded, *fromEnvironment);
  auto* const preprocess = jliFunction<ArgumentList*(const char*, jboolean)>(launcher, "JLI_PreprocessArg");
  for (size_t i = 1; i < arguments.size(); i++) {
    if (const ArgumentList* fromFile = preprocess(arguments[i].c_str(), JNI_TRUE)) {
      append(expanded, *fromFile);
    } else {
      expanded.push_back(arguments[i].data());
    }
  }
  return expanded;
}

}  // namespace tsjni
