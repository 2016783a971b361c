#include "inbound/handler_call.h"

#include <array>
#include <bit>
#include <utility>

#include "jni/buffer.h"
#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/vm.h"
#include "values/values.h"

namespace tsjni {
namespace {

constexpr double kNoRequest = -1;

bool isBound(const Native& native, JNIEnv* java) {
  if (!native.handler) throwNew(java, names::kIllegalStateException, native.refusal.c_str());
  return native.handler != nullptr;
}

// Ends the handler's time, and the stop if there was one. Closes the async contexts that a failure has left open.
Stop endHandler(InboundState& isolate, const Origin& origin, bool returned) {
  Realm& realm = isolate.realm;
  ThreadState& threadState = realm.current();
  threadState.deadline = kNever;
  threadState.turn = nullptr;
  realm.stops().watch(kNever);
  const Stop stop = realm.stops().withdraw();
  if (!returned) realm.v8().contexts.unwindContext(origin.mark, origin.continuation);
  // A handler that failed may not have told its request, and the number that stands there is then another call's.
  if (!returned) isolate.entrance.request = kNoRequest;
  if (stop != Stop::kNone) realm.v8().threads.inScope([&] { realm.stops().conclude(stop, !returned, true); });
  return stop;
}

// Without `thrown`, a conversion has failed and left its exception pending.
void fail(const Native& native, JNIEnv* java, const Origin& origin, napi_value thrown) {
  InboundState& isolate = *native.isolate;
  native.errors.add();
  std::array<napi_value, 2> failure{};
  napi_get_and_clear_last_exception(isolate.env, failure.data());
  const Local<jthrowable> pending(java, takeException(java));
  const Stop stop = endHandler(isolate, origin, false);
  if (pending) return static_cast<void>(java->Throw(pending.get()));
  // It may have been replaced or unloaded while its handler was in Java.
  const Native* latest = &native;
  while (latest->successor != nullptr) latest = latest->successor;
  if (!isBound(*latest, java)) return;
  if (thrown != nullptr) failure[0] = thrown;
  napi_create_int32(isolate.env, static_cast<int>(stop), &failure[1]);
  napi_value onFailure = nullptr;
  napi_value made = nullptr;
  jvalue throwable = kNothing;
  napi_get_reference_value(isolate.env, latest->onFailure, &onFailure);
  if (napi_call_function(isolate.env, onFailure, onFailure, failure.size(), failure.data(), &made) == napi_ok &&
      toJava(isolate, java, 'L', made, nullptr, &throwable) && throwable.l != nullptr) {
    java->Throw(static_cast<jthrowable>(throwable.l));
    return;
  }
  napi_get_and_clear_last_exception(isolate.env, failure.data());
  if (threw(java)) return;
  if (endHandler(isolate, origin, false) == Stop::kHeap || stop == Stop::kHeap) {
    throwNew(java, names::kOutOfMemoryError,
             "A handler filled the JavaScript heap, and was stopped. If it needs more, raise tsjni.heap.");
  } else {
    throwNew(java, names::kStackOverflowError, "No stack is left to report the failure of a TypeScript handler");
  }
}

class HandlerCall {
 public:
  HandlerCall(const Native& native, JNIEnv* java, SharedArrays& shared)
      : native_(native), isolate_(*native.isolate), java_(java), shared_(shared), arguments_(native.modes.size()) {}

  jvalue run(const jvalue* values, const Origin& origin) {
    napi_value returned = nullptr;
    jvalue result = kNothing;
    // Converting an argument may run JavaScript, and that may unbind the native.
    const bool done = convertArguments(values) && isBound(native_, java_) &&
                      isolate_.realm.v8().calls.call(*native_.handler, count_, arguments_.data(), &returned);
    if (done) endHandler(isolate_, origin, true);
    if (done && convertResult(values, returned, &result)) return result;
    fail(native_, java_, origin, done ? nullptr : returned);
    if (done) {
      const ExceptionSetAside aside(java_);
      isolate_.realm.call(isolate_.onResultLost, 1, &returned);
    }
    return result;
  }

 private:
  bool convertArguments(const jvalue* values) {
    for (size_t i = first(); i < native_.modes.size(); i++) {
      arguments_[count_] = toJs(isolate_, java_, native_.modes[i], values[i], &shared_);
      if (arguments_[count_++] == nullptr) return false;
    }
    return true;
  }

  bool convertResult(const jvalue* values, napi_value returned, jvalue* result) {
    if (isolate_.realm.current().awaited != nullptr) return true;
    if (native_.result == 'L') {
      result->l = stringArgumentLike(values, returned);
      if (result->l != nullptr) return true;
    }
    shared_.seal();
    return toJava(isolate_, java_, native_.result, returned, shared_.empty() ? nullptr : &shared_, result);
  }

  // Strings have no identity in JavaScript, so among equal arguments V8's own pointer decides.
  jobject stringArgumentLike(const jvalue* values, napi_value returned) {
    napi_valuetype type = napi_undefined;
    napi_typeof(isolate_.env, returned, &type);
    jobject match = nullptr;
    for (size_t i = first(); type == napi_string && i < native_.modes.size(); i++) {
      const Mode mode = native_.modes[i];
      if (mode != Mode::kString && !isDynamic(mode)) continue;
      napi_value argument = arguments_[i - first()];
      bool equal = isolate_.realm.v8().references.identical(argument, returned);
      if (!equal && match == nullptr) napi_strict_equals(isolate_.env, argument, returned, &equal);
      if (equal && (mode == Mode::kString || java_->IsInstanceOf(values[i].l, Vm::get()->string) == JNI_TRUE)) {
        match = values[i].l;
      }
    }
    return match;
  }

  size_t first() const { return native_.modes[0] == Mode::kNone ? 1 : 0; }

  const Native& native_;
  InboundState& isolate_;
  JNIEnv* java_;
  SharedArrays& shared_;
  Buffer<napi_value, 8> arguments_;
  size_t count_ = 0;
};

}  // namespace

jvalue callHandler(const Native& native, JNIEnv* java, const jvalue* values, const Origin& origin,
                   SharedArrays& shared) {
  return HandlerCall(native, java, shared).run(values, origin);
}

jvalue callScalarHandler(const Native& native, const jvalue* values, const Origin& origin, bool tookLock) {
  using Failing = std::pair<const Native&, const Origin&>;
  const auto onThrow = [](void* data, napi_value thrown) {
    const auto& [failed, from] = *static_cast<Failing*>(data);
    fail(failed, failed.isolate->realm.current().java, from, thrown);
  };
  const Signature signature{reinterpret_cast<const char*>(native.modes.data()) + 1, native.modes.size() - 1,
                            native.result};
  Realm& realm = native.isolate->realm;
  if (!isBound(native, realm.current().java)) return kNothing;
  Failing failing(native, origin);
  const Scalar result =
      realm.v8().calls.callWithScalars(*native.handler, signature, values + 1, tookLock, onThrow, &failing);
  if (!realm.stops().isQuiet()) endHandler(*native.isolate, origin, true);
  return std::bit_cast<jvalue>(result);
}

}  // namespace tsjni
