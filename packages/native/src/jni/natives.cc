#include "jni/natives.h"

#include <algorithm>
#include <utility>

#include "jni/buffer.h"
#include "jni/carriers.h"
#include "jni/handler_call.h"
#include "jni/java_context.h"
#include "jni/local.h"
#include "jni/twins.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

// Taking the lock and calling into V8 need this much before V8 makes its own first check.
constexpr uintptr_t kEntryStack = uintptr_t{8} * 1024;
constexpr jvalue kNothing{.j = 0};

// False if an exception is pending.
bool waitForLock(const Native& native, JNIEnv* java, Seat& seat) {
  Realm& realm = native.side->realm;
  const auto patience = [&] {
    if (native.patient) return true;
    const StaticMethod& check = Vm::get()->checkWait;
    java->CallStaticVoidMethod(check.owner, check.id, realm.gate().holder());
    return !threw(java);
  };
  if (realm.lock(seat, std::ref(patience))) return true;
  if (!threw(java)) {
    throwNew(java, "java/lang/IllegalStateException", "The Node.js runtime behind this method has shut down.");
  }
  return false;
}

// Gives a handler a clean seat, and gives the JavaScript below it back what it had.
class Nesting {
 public:
  Nesting(Seat& seat, const Native& native, bool tookLock)
      : seat_(seat),
        deadline_(seat.deadline),
        turn_(seat.turn),
        tasks_(std::exchange(seat.tasks, nullptr)),
        releasing_(std::exchange(seat.releasing, false)),
        mayWait_(std::exchange(seat.mayWait, tookLock && !seat.isLoop)),
        awaited_(std::exchange(seat.awaited, nullptr)),
        stop_(seat.realm->stops().withdraw()) {
    seat.depth++;
    if (native.timeout.count() > 0) seat.deadline = std::min(deadline_, Clock::now() + native.timeout);
    seat.realm->stops().watch(seat.nextLook());
  }

  ~Nesting() {
    seat_.depth--;
    seat_.deadline = deadline_;
    seat_.turn = turn_;
    seat_.tasks = tasks_;
    seat_.releasing = releasing_;
    seat_.mayWait = mayWait_;
    seat_.awaited = awaited_;
    seat_.realm->stops().watch(seat_.nextLook());
    seat_.realm->stops().resume(stop_);
  }

  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;

 private:
  Seat& seat_;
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
    if (native.modes[i] != kPacket) continue;
    values[i].l = java->CallStaticObjectMethod(encode.owner, encode.id, *shape++, values[i].l);
    if (threw(java)) return false;
  }
  return true;
}

// Runs the handler, with the lock held. Gives the future to wait for, if it has left one.
jobject runHandler(const Native& native, Seat& seat, const jvalue* values, bool tookLock, SharedArrays& shared,
                   jvalue* result) {
  // `Entrance` in core's call-context.ts has the same flags.
  constexpr unsigned kOutermost = 1;
  constexpr unsigned kCapturesContext = 2;
  Side& side = *native.side;
  Engine& engine = side.realm.engine();
  const bool isOutermost = seat.depth == 0 && !seat.isLoop;
  side.entrance.flags = (isOutermost ? kOutermost : 0U) | (hasContextHooks() ? kCapturesContext : 0U);
  if (isOutermost && native.takesScalars && native.timeout.count() == 0) {
    // The seat is clean already, and nothing has a deadline.
    static constexpr Origin kEmpty;
    seat.depth = 1;
    seat.mayWait = true;
    *result = callScalarHandler(native, values, kEmpty, true);
    seat.depth = 0;
    return std::exchange(seat.awaited, nullptr);
  }
  const Nesting nesting(seat, native, tookLock);
  engine.inScope([&] {
    const Origin origin = isOutermost ? Origin{} : Origin{engine.markContext(), engine.continuation()};
    if (native.takesScalars) {
      *result = callScalarHandler(native, values, origin, true);
      return;
    }
    *result = callHandler(native, seat.java, values, origin, shared);
    if (seat.awaited == nullptr) {
      shared.writeToJava(seat.java);
    } else {
      shared.preserve(seat.java);
    }
  });
  return seat.awaited;
}

// Runs what the handler left behind. That may call Java, so the handler's exception steps aside.
void drainAfter(Side& side, JNIEnv* java) {
  const ExceptionSetAside aside(java);
  side.realm.drain(side.entrance.request);
}

// Waits, without the lock and with no JavaScript on the stack, for the promise of a handler that has returned.
jvalue awaitResult(const Native& native, JNIEnv* java, Seat& seat, jobject future, SharedArrays& shared) {
  const Vm& vm = *Vm::get();
  Realm& realm = native.side->realm;
  jvalue result = kNothing;
  // Java waits briefly, and gives the future back if it is not done. The loop needs the lock, then its own thread.
  for (bool waiting = !threw(java); waiting;) {
    const Gate::Id holder = realm.gate().holder();
    result.l = java->CallStaticObjectMethod(vm.await.owner, vm.await.id, future, holder != 0 ? holder : realm.loopId());
    waiting = !threw(java) && java->IsSameObject(result.l, future) == JNI_TRUE;
    if (waiting) java->DeleteLocalRef(result.l);
  }
  const bool failed = threw(java);
  java->DeleteGlobalRef(future);
  if (!shared.empty() && realm.lock(seat)) {
    realm.engine().inScope([&] {
      shared.restore(java);
      shared.writeToJava(java);
    });
    realm.unlock();
  }
  const auto* boxed = std::ranges::find(kPrimitives, native.result, &Primitive::code);
  if (failed) return kNothing;
  if (boxed == kPrimitives.end()) return result;
  return getField(java, native.result, result.l, vm.boxValues[boxed - kPrimitives.begin()]);
}

}  // namespace

jvalue callNative(const Native& native, JNIEnv* java, const jvalue* given) {
  Side& side = *native.side;
  Realm& realm = side.realm;
  Seat& seat = seatIn(realm);
  if (reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) < seat.stackLimit + kEntryStack) {
    throwNew(java, "java/lang/StackOverflowError", "Too little stack is left to run TypeScript");
    return kNothing;
  }
  seat.java = java;
  const bool takesLock = !seat.holdsLock;
  if (takesLock && !seat.introduced && !introduce(java, seat)) return kNothing;
  const PinnedCarrier pinned(takesLock && !seat.introduced && seat.depth == 0);
  Buffer<jvalue, 8> encoded(native.shapes.empty() ? 0 : native.modes.size());
  if (!native.shapes.empty() && !encodePackets(native, java, given, encoded.data())) return kNothing;
  if (takesLock && !realm.tryLock(seat) && !waitForLock(native, java, seat)) return kNothing;
  if (const Native* successor = native.successor) {
    if (takesLock) realm.unlock();
    return callNative(*successor, java, given);
  }
  const jvalue* values = native.shapes.empty() ? given : encoded.data();

  side.callsFromJava++;
  jvalue result = kNothing;
  SharedArrays shared(side.env);
  jobject awaited = runHandler(native, seat, values, takesLock, shared, &result);
  // With JavaScript below it, this thread drains when that ends. A waiter cannot leave it until then.
  const bool mustDrain = seat.depth == 0 ? !seat.isLoop && !realm.engine().endJob() : awaited != nullptr;
  if (mustDrain) drainAfter(side, java);
  if (takesLock) realm.unlock();
  return awaited == nullptr ? result : awaitResult(native, java, seat, awaited, shared);
}

jvalue callNative(void* data, const NativeArguments::Registers* registers, const jvalue* stack) {
  const Native& native = *static_cast<const Native*>(data);
  NativeArguments arguments(registers, stack);
  auto* java = reinterpret_cast<JNIEnv*>(arguments.next('L').l);
  Buffer<jvalue, 8> values(native.modes.size());
  for (size_t i = 0; i < native.modes.size(); i++) values[i] = arguments.next(native.modes[i]);
  if (native.twin == nullptr || native.unbound) return callNative(native, java, values.data());
  return callNative(ChosenTwin(native).native(), java, values.data());
}

}  // namespace tsjni
