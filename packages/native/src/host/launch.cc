#include "host/launch.h"

#include <jni.h>

#include <cstdio>
#include <memory>
#include <optional>
#include <utility>

#include "host/exit.h"
#include "inbound/bridge_natives.h"
#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/vm.h"
#include "platform/answer.h"
#include "platform/jdk.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

// On a bad heap size or a missing module, HotSpot does not return: it prints the cause and ends the process.
// This hook holds its thread instead, so that the failure can be thrown.
Answer* outcome = nullptr;

void JNICALL onAbort() {
  if (outcome == nullptr) return;
  std::exchange(outcome, nullptr)->give("The JVM stopped while starting, and printed the cause.");
  sleepForever();
}

std::string takeFailure(JNIEnv* java) {
  auto* text = static_cast<jstring>(askObject(java, takeException(java), names::kToString));
  java->ExceptionClear();
  return "tsjni cannot use this JVM. " + (text == nullptr ? "" : modifiedUtf8Of(java, text));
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
  std::string failure = adoptJvm(java, directory) == nullptr ? takeFailure(java) : "";
  keepChildSignalFromJdk(java);
  haltJvmAtExit(java);
  machine->DetachCurrentThread();
  return failure;
}

// Empty, or why the JDK could not read one of them.
std::string encodeForJdk(std::vector<std::string>& texts) {
  for (std::string& text : texts) {
    std::optional<std::string> encoded = inJdkEncoding(text);
    if (!encoded.has_value()) {
      return "Java reads its options in the system's code page, which cannot spell " + text +
             ". Use other characters, or make UTF-8 the code page in the system's settings.";
    }
    text = std::move(*encoded);
  }
  return "";
}

// Empty, or why it cannot run.
std::string prepareLauncher(void* launcher, std::vector<std::string>& arguments) {
  constexpr Essential kLauncher{"jdk-launcher-library", "the library behind this JDK's `java` command",
                                "`tsjni run` cannot start Java"};
  return Probes::run(kLauncher.id, [&] { return isKnownLauncher(launcher); }) ? encodeForJdk(arguments)
                                                                              : kLauncher.refusal(kUseKnownJdk);
}

}  // namespace

void keepChildSignalFromJdk(JNIEnv* java) {
  // Finding the class initialises it.
  keepChildSignal(
      [&] { probeJdk(java, "jdk-process-class", [&] { return findClass(java, names::kProcessImpl) != nullptr; }); });
}

std::string launchJvm(const std::string& library, std::vector<std::string> options,
                      const std::string& runtimeDirectory) {
  const auto createJvm =
      reinterpret_cast<decltype(&JNI_CreateJavaVM)>(symbolIn(openJdkLibrary(library), "JNI_CreateJavaVM"));
  if (createJvm == nullptr) return whyNotOpened();
  if (std::string failure = encodeForJdk(options); !failure.empty()) return failure;
  // Without a launcher's name, HotSpot puts its guard pages 1 MB down the process's first stack, where V8 also stops.
  options.emplace_back("-Dsun.java.launcher=tsjni");
  const auto answer = std::make_shared<Answer>();
  outcome = answer.get();
  // The thread that creates a JVM becomes its non-daemon "main".
  const bool started = startThread("tsjni-launch", [=]() mutable {
    const std::string failure = create(createJvm, options, runtimeDirectory);
    outcome = nullptr;
    answer->give(failure);
  });
  if (started) return answer->await();
  outcome = nullptr;
  return kNoThreadForJvm;
}

int runJavaLauncher(const std::string& library, std::vector<std::string> arguments) {
  void* launcher = openJdkLibrary(library);
  const std::string failure = launcher == nullptr ? whyNotOpened() : prepareLauncher(launcher, arguments);
  if (!failure.empty()) {
    static_cast<void>(std::fprintf(stderr, "tsjni: %s\n", failure.c_str()));
    return 1;
  }
  exitWithoutDestructors();
  return runJavaMain(launcher, arguments);
}

}  // namespace tsjni
