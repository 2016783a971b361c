#include "host/launch.h"

#include <jni.h>

#include <cstdio>
#include <memory>
#include <thread>
#include <utility>

#include "host/exit.h"
#include "jni/local.h"
#include "jni/vm.h"
#include "platform/process.h"
#include "platform/system.h"
#include "runtime/answer.h"

namespace tsjni {
namespace {

template <typename Function>
Function find(void* library, const char* name) {
  return reinterpret_cast<Function>(symbolIn(library, name));
}

// On a bad heap size or a missing module, HotSpot does not return: it prints the cause and ends the process.
// This hook holds its thread instead, so that the failure can be thrown.
Answer* outcome = nullptr;

void JNICALL onAbort() {
  if (outcome == nullptr) return;
  std::exchange(outcome, nullptr)->give("The JVM stopped while starting, and printed the cause.");
  sleepForever();
}

std::string create(decltype(&JNI_CreateJavaVM) createJvm, std::vector<std::string>& texts,
                   const std::string& directory) {
  std::string exitHook = "exit";
  std::string abortHook = "abort";
  std::vector<JavaVMOption> options{{exitHook.data(), reinterpret_cast<void*>(onJvmExit)},
                                    {abortHook.data(), reinterpret_cast<void*>(onAbort)}};
  for (std::string& text : texts) options.push_back({text.data(), nullptr});
  JavaVMInitArgs arguments{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(), JNI_FALSE};
  JavaVM* machine = nullptr;
  JNIEnv* java = nullptr;
  const jint status = createJvm(&machine, reinterpret_cast<void**>(&java), &arguments);
  if (status != JNI_OK)
    return "The JVM refused to start (JNI status " + std::to_string(status) + "), and printed the cause.";
  const bool adopted = Vm::adopt(java, directory) != nullptr;
  if (adopted) {
    keepChildSignal([&] {
      if (java->FindClass("java/lang/ProcessImpl") == nullptr) java->ExceptionClear();
    });
    haltJvmAtExit();
  } else {
    java->ExceptionDescribe();
  }
  machine->DetachCurrentThread();
  return adopted ? "" : "The JVM could not load tsjni's Java classes, and printed the cause.";
}

// The list type of libjli.
struct ArgumentList {
  char** elements;
  size_t size;
  size_t capacity;
};

// The JDK's `main` reads JDK_JAVA_OPTIONS and @files itself, before it calls JLI_Launch.
std::vector<char*> expandArguments(void* jli, std::vector<std::string>& arguments) {
  const auto append = [](std::vector<char*>& to, const ArgumentList& list) {
    to.insert(to.end(), list.elements, list.elements + list.size);
  };
  std::vector<char*> expanded{arguments[0].data()};
  find<void (*)(jboolean, jboolean)>(jli, "JLI_InitArgProcessing")(JNI_FALSE, JNI_FALSE);
  ArgumentList* fromEnvironment = find<ArgumentList* (*)(size_t)>(jli, "JLI_List_new")(8);
  find<jboolean (*)(ArgumentList*, const char*)>(jli, "JLI_AddArgsFromEnvVar")(fromEnvironment, "JDK_JAVA_OPTIONS");
  append(expanded, *fromEnvironment);
  const auto preprocess = find<ArgumentList* (*)(const char*, jboolean)>(jli, "JLI_PreprocessArg");
  for (size_t i = 1; i < arguments.size(); i++) {
    if (const ArgumentList* fromFile = preprocess(arguments[i].c_str(), JNI_TRUE)) {
      append(expanded, *fromFile);
    } else {
      expanded.push_back(arguments[i].data());
    }
  }
  return expanded;
}

}  // namespace

std::string launchJvm(const std::string& library, std::vector<std::string> options,
                      const std::string& runtimeDirectory) {
  const auto createJvm = find<decltype(&JNI_CreateJavaVM)>(openLibrary(library, true), "JNI_CreateJavaVM");
  if (createJvm == nullptr) return whyNotOpened();
  // Without a launcher's name, HotSpot puts its guard pages 1 MB down the process's first stack, where V8 also stops.
  options.emplace_back("-Dsun.java.launcher=tsjni");
  const auto answer = std::make_shared<Answer>();
  outcome = answer.get();
  // The thread that creates a JVM becomes its non-daemon "main".
  std::thread([=]() mutable {
    const std::string failure = create(createJvm, options, runtimeDirectory);
    outcome = nullptr;
    answer->give(failure);
  }).detach();
  return answer->await();
}

int runJavaLauncher(const std::string& library, std::vector<std::string> arguments) {
  using Launch = int (*)(int, char**, int, const char**, int, const char**, const char*, const char*, const char*,
                         const char*, jboolean, jboolean, jboolean, jint);
  void* jli = openLibrary(library, true);
  const auto launch = find<Launch>(jli, "JLI_Launch");
  if (launch == nullptr) {
    static_cast<void>(std::fprintf(stderr, "tsjni: %s\n", whyNotOpened().c_str()));
    return 1;
  }
  exitWithoutDestructors();
  std::vector<char*> expanded = expandArguments(jli, arguments);
  const int count = static_cast<int>(expanded.size());
  expanded.push_back(nullptr);
  return launch(count, expanded.data(), 0, nullptr, 0, nullptr, "", "", "java", "openjdk", JNI_FALSE, JNI_TRUE,
                JNI_FALSE, 0);
}

}  // namespace tsjni
