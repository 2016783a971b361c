// Every lib<name>.so or <name>.dll is a copy of this library. Its own path tells it which files are its own.

#include <jni.h>

#include <fstream>
#include <string>
#include <vector>

#include "cpu.h"
#include "jni/load_lock.h"
#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/system_text.h"
#include "platform/abi.h"
#include "platform/loading.h"
#include "platform/system.h"
#include "stub/engine_files.h"

namespace tsjni {
namespace {

void* fail(JNIEnv* java, const std::string& message) {
  jobject error = makeWith(java, names::kNewUnsatisfiedLinkError, toSystemText(java, message));
  if (error != nullptr) java->Throw(static_cast<jthrowable>(error));
  return nullptr;
}

void* openEngine(JNIEnv* java, const std::string& runtimeDirectory) {
  std::string failure;
  std::vector<std::string> paths = listEngineFiles(runtimeDirectory, failure);
  if (paths.empty()) return fail(java, failure);
  paths.push_back(runtimeDirectory + "/tsjni.node");
  void* opened = openPrivately(paths);
  return opened != nullptr ? opened : fail(java, describeOpenFailure());
}

void* start(JNIEnv* java, const std::string& runtimeDirectory) {
  void* addon = loadedAddon();
  if (addon == nullptr) addon = openEngine(java, runtimeDirectory);
  if (addon == nullptr) return nullptr;
  const auto startNode = reinterpret_cast<TsjniStartNode>(symbolOfNode("tsjni_start_node"));
  reinterpret_cast<decltype(&tsjni_start)>(symbolIn(addon, "tsjni_start"))(java, runtimeDirectory.c_str(), startNode);
  return threw(java) ? nullptr : addon;
}

// What Java has given to System.loadLibrary, if it has found a file of this name. Else empty.
std::string libraryNameOf(const std::string& file) {
  if (!file.starts_with(kLibraryPrefix) || !file.ends_with(kLibrarySuffix)) return "";
  return file.substr(kLibraryPrefix.size(), file.size() - kLibraryPrefix.size() - kLibrarySuffix.size());
}

std::string redirected(const std::string& link, const std::string& otherwise) {
  const std::string target = redirectionAt(link);
  return target.empty() ? otherwise : target;
}

void load(JNIEnv* java) {
  const std::string path = pathOfThisLibrary();
  std::string directory = path.substr(0, path.rfind('/'));
  const std::string name = libraryNameOf(path.substr(directory.size() + 1));
  if (name.empty()) {
    const std::string pattern = std::string(kLibraryPrefix).append("<name>").append(kLibrarySuffix);
    fail(java, path + " was renamed. It must keep the name " + pattern + ", beside its folder <name>.tsjni.");
    return;
  }
  directory = redirected(directory + "/tsjni-anchor", directory);
  // In a folder for several targets, this file may be a copy of the one in its target's folder.
  const std::string forTarget = directory + "/" + cpu::kTarget;
  if (std::ifstream(forOpening(forTarget + "/" + name + ".tsjni/manifest.json").c_str())) directory = forTarget;
  const OwnLoadLock ownLock(java, path);
  // Stubs share no memory, and libraries load in parallel. They do share this class.
  jclass lock = findClass(java, names::kUnsatisfiedLinkError);
  if (lock == nullptr || java->MonitorEnter(lock) != JNI_OK) return;
  const std::string runtime = directory + "/tsjni-runtime";
  void* addon = start(java, redirected(runtime, runtime));
  java->MonitorExit(lock);
  if (addon == nullptr) return;
  const std::string library = directory + "/" + name + ".tsjni";
  reinterpret_cast<decltype(&tsjni_load)>(symbolIn(addon, "tsjni_load"))(java, library.c_str());
}

}  // namespace
}  // namespace tsjni

TSJNI_EXPORT jint JNICALL JNI_OnLoad(JavaVM* vm, void* /*reserved*/) {
  JNIEnv* java = nullptr;
  if (vm->GetEnv(reinterpret_cast<void**>(&java), JNI_VERSION_10) != JNI_OK) return JNI_ERR;
  const tsjni::LocalFrame frame(java, 32);
  tsjni::load(java);
  return JNI_VERSION_10;
}
