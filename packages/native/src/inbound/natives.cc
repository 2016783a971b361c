#include "inbound/natives.h"

#include <algorithm>
#include <string>
#include <utility>

#include "inbound/carriers.h"
#include "inbound/handler_call.h"
#include "inbound/replicas.h"
#include "jni/buffer.h"
#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/vm.h"
#include "outbound/java_context.h"

namespace tsjni {
namespace {

// Taking the lock and calling into V8 need this much before V8 first looks at the stack itself.
constexpr uintptr_t kEntryStack = uintptr_t{8} * 1024;

// False if an exception is pending.
bool waitForLock(const Native& native, JNIEnv* java, ThreadState& threadState) {
  Realm& realm = native.isolate->realm;
  const auto keepWaiting = [&] {
    if (native.outwaitsDeadlock) return true;
    const StaticMethod& method = Vm::get()->reviewWait;
    java->CallStaticVoidMethod(method.owner, method.id, realm.fairLock().holder());
    return !threw(java);
  };
  // A call that TypeScript has made through Java is a part of work that was taken on already.
  const bool isBounded = native.maxWait.count() > 0 && threadState.depth == 0 && !threadState.isLoop;
  if (realm.lock(threadState, std::ref(keepWaiting), isBounded ? Clock::now() + native.maxWait : kNever)) return true;
  if (threw(java)) return false;
  if (realm.fairLock().closed()) {
    throwNew(java, names::kIllegalStateException, "The Node.js runtime behind this method has shut down.");
  } else {
    const std::string message = "TypeScript is busy: this call waited " + std::to_string(native.maxWait.count()) +
                                " ms for its turn (tsjni.maxWait), and did not run. Other callers still waiting: " +
                                std::to_string(realm.fairLock().waiting()) + ". Try again later, or add tsjni.workers.";
    throwNew(java, names::kRejectedExecutionException, message.c_str());
  }
  return false;
}

// Gives a handler a clean thread state, and gives the JavaScript below it back what it had.
class Nesting {
 public:
  Nesting(ThreadState& threadState, const Native& native, bool tookLock)
      : threadState_(threadState),
        deadline_(threadState.deadline),
        turn_(threadState.turn),
        tasks_(std::exchange(threadState.tasks, nullptr)),
        releasing_(std::exchange(threadState.releasing, false)),
        mayWait_(std::exchange(threadState.mayWait, tookLock && !threadState.isLoop)),
        awaited_(std::exchange(threadState.awaited, nullptr)),
        stop_(threadState.realm->stops().withdraw()) {
    threadState.depth++;
    if (native.timeout.count() > 0) threadState.deadline = std::min(deadline_, Clock::now() + native.timeout);
    threadState.realm->stops().watch(threadState.nextLook());
  }

  ~Nesting() {
    threadState_.depth--;
    threadState_.deadline = deadline_;
    threadState_.turn = turn_;
    threadState_.tasks = tasks_;
    threadState_.releasing = releasing_;
    threadState_.mayWait = mayWait_;
    threadState_.awaited = awaited_;
    threadState_.realm->stops().watch(threadState_.nextLook());
    threadState_.realm->stops().resume(stop_);
  }

  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;

 private:
  ThreadState& threadState_;
  Clock::time_point deadline_;
  Turn* turn_;
  TaskScope* tasks_;
  bool releasing_;
  bool mayWait_;
  jobject awaited_;
  Stop stop_;
};

// Flattens collections and records before the lock is taken: other threads need not wait for it.
bool encodePackets(const Native& native, JNIEnv* java, const jvalue* given, jvalue* values) {
  if (java->EnsureLocalCapacity(static_cast<jint>(native.shapes.size()) + 16) != 0) return false;
  const StaticMethod& encode = Vm::get()->encode;
  auto shape = native.shapes.begin();
  for (size_t i = 0; i < native.modes.size(); i++) {
    values[i] = given[i];
    if (native.modes[i] != Mode::kPacket) continue;
    values[i].l = java->CallStaticObjectMethod(encode.owner, encode.id, *shape++, values[i].l);
    if (threw(java)) return false;
  }
  return true;
}

// Runs the handler, with the lock held. Gives the future to wait for, if it has left one.
jobject runHandler(const Native& native, ThreadState& threadState, const jvalue* values, bool tookLock,
                   SharedArrays& shared, jvalue* result) {
  InboundState& isolate = *native.isolate;
  const V8Api& v8 = isolate.realm.v8();
  const bool isOutermost = threadState.depth == 0 && !threadState.isLoop;
  isolate.entrance.flags = (isOutermost ? kOutermost : 0U) | (hasContextHooks() ? kCapturesContext : 0U);
  if (isOutermost && native.takesScalars && native.timeout.count() == 0) {
    // The thread state is clean already, and nothing has a deadline.
    static constexpr Origin kEmpty;
    threadState.depth = 1;
    threadState.mayWait = true;
    *result = callScalarHandler(native, values, kEmpty, true);
    threadState.depth = 0;
    return std::exchange(threadState.awaited, nullptr);
  }
  const Nesting nesting(threadState, native, tookLock);
  v8.threads.inScope([&] {
    const Origin origin = isOutermost ? Origin{} : Origin{v8.contexts.markContext(), v8.contexts.continuation()};
    if (native.takesScalars) {
      *result = callScalarHandler(native, values, origin, true);
      return;
    }
    *result = callHandler(native, threadState.java, values, origin, shared);
    if (threadState.awaited == nullptr) {
      shared.writeToJava(threadState.java);
    } else {
      shared.preserve(threadState.java);
    }
  });
  return threadState.awaited;
}

// Runs what the handler left behind. That may call Java, so the handler's exception steps aside.
void drainAfter(InboundState& isolate, JNIEnv* java) {
  const ExceptionSetAside aside(java);
  isolate.realm.drain(isolate.entrance.request);
}

// Waits, without the lock and with no JavaScript on the stack, for the promise of a handler that has returned.
jvalue awaitResult(const Native& native, JNIEnv* java, ThreadState& threadState, jobject future, SharedArrays& shared) {
  const Vm& vm = *Vm::get();
  Realm& realm = native.isolate->realm;
  jvalue result = kNothing;
  // Java waits briefly, and gives the future back if it is not done. The loop needs the lock, then its own thread.
  for (bool waiting = !threw(java); waiting;) {
    const FairLock::Id holder = realm.fairLock().holder();
    result.l = java->CallStaticObjectMethod(vm.await.owner, vm.await.id, future, holder != 0 ? holder : realm.loopId());
    waiting = !threw(java) && java->IsSameObject(result.l, future) == JNI_TRUE;
    if (waiting) java->DeleteLocalRef(result.l);
  }
  const bool failed = threw(java);
  java->DeleteGlobalRef(future);
  if (!shared.empty() && realm.lock(threadState)) {
    realm.v8().threads.inScope([&] {
      shared.restore(java);
      shared.writeToJava(java);
    });
    realm.unlock();
  }
  const auto* boxed = std::ranges::find(kPrimitives, native.result, &Primitive::code);
  if (failed) return kNothing;
  if (boxed == kPrimitives.end()) return result;
  return vm.unbox(java, boxed - kPrimitives.begin(), result.l, &result) ? result : kNothing;
}

}  // namespace

jvalue callNative(const Native& native, JNIEnv* java, const jvalue* given) {
  InboundState& isolate = *native.isolate;
  Realm& realm = isolate.realm;
  ThreadState& threadState = threadStateIn(realm);
  if (reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) < threadState.stackLimit + kEntryStack) {
    throwNew(java, names::kStackOverflowError, "Too little stack is left to run TypeScript");
    return kNothing;
  }
  threadState.java = java;
  const bool takesLock = !threadState.holdsLock;
  if (takesLock && !threadState.introduced && !introduce(java, threadState)) return kNothing;
  const PinnedCarrier pinned(takesLock && !threadState.introduced && threadState.depth == 0);
  Buffer<jvalue, 8> encoded(native.shapes.empty() ? 0 : native.modes.size());
  if (!native.shapes.empty() && !encodePackets(native, java, given, encoded.data())) return kNothing;
  if (takesLock && !realm.tryLock(threadState) && !waitForLock(native, java, threadState)) return kNothing;
  if (const Native* successor = native.successor) {
    if (takesLock) realm.unlock();
    return callNative(*successor, java, given);
  }
  const jvalue* values = native.shapes.empty() ? given : encoded.data();

  isolate.callsFromJava.add();
  isolate.crossings++;
  native.calls.add();
  const int64_t start = takesLock ? realm.lockTimes().heldSince() : Ticks::now();
  jvalue result = kNothing;
  SharedArrays shared(isolate);
  isolate.mirrors.afterJava(java);
  jobject awaited = runHandler(native, threadState, values, takesLock, shared, &result);
  const int64_t end = Ticks::now();
  native.ticks.add(Ticks::between(start, end));
  // With JavaScript below it, this thread drains when that ends. A waiter cannot leave it until then.
  const bool mustDrain = threadState.depth == 0 ? !threadState.isLoop && !realm.v8().jobs.endJob() : awaited != nullptr;
  if (mustDrain) drainAfter(isolate, java);
  isolate.mirrors.beforeJava(java);
  if (takesLock) realm.unlock(mustDrain ? Ticks::now() : end);
  return awaited == nullptr ? result : awaitResult(native, java, threadState, awaited, shared);
}

jvalue callNative(void* data, const NativeArguments::Registers* registers, const jvalue* stack) {
  const Native& native = *static_cast<const Native*>(data);
  NativeArguments arguments(registers, stack);
  auto* java = reinterpret_cast<JNIEnv*>(arguments.next('L').l);
  Buffer<jvalue, 8> values(native.modes.size());
  for (size_t i = 0; i < native.modes.size(); i++) values[i] = arguments.next(letterOf(native.modes[i]));
  if (native.nextReplica == nullptr || native.unbound) return callNative(native, java, values.data());
  return callNative(ChosenReplica(native).native(), java, values.data());
}

}  // namespace tsjni
