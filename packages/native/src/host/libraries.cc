#include "host/libraries.h"

#include <atomic>
#include <cstring>
#include <mutex>
#include <vector>

#include "host/launch.h"
#include "inbound/bridge_natives.h"
#include "inbound/counts.h"
#include "inbound/jdk_privates.h"
#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/system_text.h"
#include "jni/vm.h"
#include "platform/abi.h"
#include "platform/answer.h"
#include "platform/process.h"
#include "platform/system.h"
#include "runtime/sample.h"

namespace tsjni {
namespace {

struct Server {
  std::string runtimeDirectory;
  const Native* connect;
  // The one to turn to when this one's worker has ended.
  std::atomic<Server*> next{nullptr};
};

std::atomic<Server*> server{nullptr};

// The first whose realm is open, or else the last. Null if there is none.
const Server* serving() {
  const Server* each = server;
  while (each != nullptr && each->connect->isolate->realm.fairLock().closed() && each->next != nullptr)
    each = each->next;
  return each;
}

Realm* servingRealm() { return server == nullptr ? nullptr : &serving()->connect->isolate->realm; }

// Java sends the locale and then the arguments as one block, each ended by a NUL.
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
  const char* failure = nullptr;
  Answer done;
  const auto job = [&] {
    failure = start();
    done.give("");
  };
  if (!startThread("tsjni-start", job)) job();
  java->CallStaticVoidMethod(vm.warmUp.owner, vm.warmUp.id);
  // Whatever failed will fail again where it matters.
  if (threw(java)) java->ExceptionClear();
  probeJdkPrivates(java);
  done.await();
  return failure;
}

}  // namespace

void serveLibraries(const std::string& runtimeDirectory, const Native* connect, bool isMainThread) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  auto* added = new Server{runtimeDirectory, connect};
  std::atomic<Server*>* place = &server;
  while (!isMainThread && *place != nullptr) place = &place->load()->next;
  added->next = place->load();
  *place = added;
}

bool isServing(const Realm& realm) { return servingRealm() == &realm; }

jlong JNICALL lockHolder(JNIEnv* /*java*/, jclass /*bridge*/) {
  return servingRealm() == nullptr ? 0 : servingRealm()->fairLock().holder();
}

jbyteArray JNICALL servingCounts(JNIEnv* java, jclass /*bridge*/) {
  InboundState& isolate = *serving()->connect->isolate;
  Realm& realm = isolate.realm;
  ThreadState& threadState = threadStateIn(realm);
  if (threadState.holdsLock && !realm.fairLock().closed()) {
    realm.v8().heapGauge.measure();
  } else if (realm.tryLock(threadState)) {
    realm.v8().heapGauge.measure();
    realm.unlock();
  }
  std::string text;
  for (const auto& [name, count] : countsOf(isolate)) text += std::string(name) + '=' + std::to_string(count) + '\n';
  return toBytes(java, text);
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
  if (start == nullptr) start = reinterpret_cast<TsjniStartNode>(symbolOfNode("tsjni_start_node"));
  if (server == nullptr && failure == nullptr && start != nullptr) {
    const Vm* vm = adoptJvm(java, runtimeDirectory);
    if (vm == nullptr) return;
    const std::vector<char> block = nodeArguments(java, *vm);
    if (threw(java)) return;
    std::vector<const char*> arguments;
    for (size_t at = 0; at < block.size(); at += std::strlen(&block[at]) + 1) arguments.push_back(&block[at]);
    if (const std::string locale = arguments.front(); !locale.empty() && locale != "und") offerLocale(locale);
    arguments.erase(arguments.begin());
    const std::string script = std::string(runtimeDirectory) + "/embedded.cjs";
    failure = whileWarmingUp(
        java, *vm, [&] { return start(static_cast<int>(arguments.size()), arguments.data(), script.c_str()); });
    exitWithoutDestructors();
    probeEngine();
    if (failure == nullptr) keepChildSignalFromJdk(java);
  }
  if (server == nullptr) {
    throwNew(java, names::kUnsatisfiedLinkError, failure != nullptr ? failure : "Node.js did not start tsjni.");
  }
}

void tsjni_load(JNIEnv* java, const char* libraryDirectory) {
  using namespace tsjni;
  const Server& chosen = *serving();
  const Vm* vm = adoptJvm(java, chosen.runtimeDirectory);
  if (vm == nullptr) return;
  jvalue receiver{.l = nullptr};
  callNative(*chosen.connect, java, &receiver);
  if (threw(java)) return;
  const Local path(java, toSystemText(java, libraryDirectory));
  if (path) java->CallStaticVoidMethod(vm->load.owner, vm->load.id, path.get());
}
