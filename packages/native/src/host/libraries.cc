#include "host/libraries.h"

#include <atomic>
#include <cstring>
#include <future>
#include <vector>

#include "host/abi.h"
#include "host/exit.h"
#include "jni/local.h"
#include "jni/vm.h"
#include "runtime/sample.h"

namespace tsjni {
namespace {

struct Server {
  std::string runtimeDirectory;
  const Native* connect;
};

std::atomic<const Server*> server{nullptr};

// Java sends them as one block, each ended by a NUL.
std::vector<char> nodeArguments(JNIEnv* java, const Vm& vm) {
  const Local<jbyteArray> bytes(java, java->CallStaticObjectMethod(vm.nodeArguments.owner, vm.nodeArguments.id));
  if (threw(java)) return {};
  std::vector<char> block(java->GetArrayLength(bytes.get()));
  java->GetByteArrayRegion(bytes.get(), 0, static_cast<jsize>(block.size()), reinterpret_cast<jbyte*>(block.data()));
  return block;
}

// Java loads the bridge's classes on this thread, and `start` runs on another.
template <typename Start>
const char* whileWarmingUp(JNIEnv* java, const Vm& vm, Start start) {
  // Where the system refuses a thread, this falls back to running it in `get`.
  std::future<const char*> started = std::async(std::launch::async | std::launch::deferred, start);
  java->CallStaticVoidMethod(vm.warmUp.owner, vm.warmUp.id);
  // Whatever failed will fail again where it matters.
  if (threw(java)) java->ExceptionClear();
  return started.get();
}

}  // namespace

void serveLibraries(const std::string& runtimeDirectory, const Native* connect) {
  server = new Server{runtimeDirectory, connect};
}

namespace {

Realm* servingRealm() { return server == nullptr ? nullptr : &server.load()->connect->side->realm; }

}  // namespace

jlong JNICALL lockHolder(JNIEnv* /*java*/, jclass /*bridge*/) {
  return servingRealm() == nullptr ? 0 : servingRealm()->gate().holder();
}

jbyteArray JNICALL sampleScript(JNIEnv* java, jclass /*bridge*/, jlong milliseconds) {
  if (servingRealm() == nullptr) return nullptr;
  const std::string sample = sampleFrames(*servingRealm(), std::chrono::milliseconds(milliseconds));
  return sample.empty() ? nullptr : toBytes(java, sample);
}

}  // namespace tsjni

void tsjni_start(JNIEnv* java, const char* runtimeDirectory, TsjniStartNode start) {
  using namespace tsjni;
  // Node can be initialised only once, so a failure is final. The stub's monitor guards this.
  static const char* failure = nullptr;
  if (server == nullptr && failure == nullptr && start != nullptr) {
    const Vm* vm = Vm::adopt(java, runtimeDirectory);
    if (vm == nullptr) return;
    const std::vector<char> block = nodeArguments(java, *vm);
    if (threw(java)) return;
    std::vector<const char*> arguments;
    for (size_t at = 0; at < block.size(); at += std::strlen(&block[at]) + 1) arguments.push_back(&block[at]);
    const std::string script = std::string(runtimeDirectory) + "/embedded.cjs";
    failure = whileWarmingUp(
        java, *vm, [&] { return start(static_cast<int>(arguments.size()), arguments.data(), script.c_str()); });
    exitWithoutDestructors();
  }
  if (server == nullptr) {
    throwNew(java, "java/lang/UnsatisfiedLinkError", failure != nullptr ? failure : "Node.js did not start tsjni.");
  }
}

void tsjni_load(JNIEnv* java, const char* libraryDirectory) {
  using namespace tsjni;
  const Server& serving = *server;
  const Vm* vm = Vm::adopt(java, serving.runtimeDirectory);
  if (vm == nullptr) return;
  jvalue receiver{.l = nullptr};
  callNative(*serving.connect, java, &receiver);
  if (threw(java)) return;
  const Local path(java, toBytes(java, libraryDirectory));
  if (path) java->CallStaticVoidMethod(vm->load.owner, vm->load.id, path.get());
}
