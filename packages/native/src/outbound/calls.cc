#include "outbound/calls.h"

#include <bit>
#include <memory>
#include <vector>

#include "jni/buffer.h"
#include "jni/local.h"
#include "outbound/java_context.h"
#include "values/values.h"

namespace tsjni {
namespace {

constexpr int kSpareReferences = 16;
// In `callOn`, it follows the member, the receiver and three arguments.
constexpr size_t kReceiverSlot = 5;

// The JavaScript arguments of a call, the first of which names the member.
class Invocation {
 public:
  Invocation(napi_env env, napi_callback_info info) : values_(inline_.data()) {
    size_t count = inline_.size();
    void* data = nullptr;
    napi_get_cb_info(env, info, &count, values_, nullptr, &data);
    if (count > inline_.size()) {
      spilled_.resize(count);
      values_ = spilled_.data();
      napi_get_cb_info(env, info, &count, values_, nullptr, nullptr);
    }
    isolate_ = static_cast<IsolateState*>(data);
    uint32_t number = 0;
    napi_get_value_uint32(env, values_[0], &number);
    member_ = &isolate_->members[number];
    isolate_->callsToJava++;
  }

  IsolateState& isolate() const { return *isolate_; }
  const Member& member() const { return *member_; }
  int references() const { return (2 * static_cast<int>(member_->arguments.size())) + kSpareReferences; }

  napi_value operator[](size_t index) const { return values_[index]; }

  bool convert(JNIEnv* java, SharedArrays& shared, jvalue* into, size_t first = 0) const {
    // The bridge's own calls only read their arrays.
    SharedArrays* writeBack = member_->releases ? &shared : nullptr;
    for (size_t i = first; i < member_->arguments.size(); i++) {
      if (!toJava(*isolate_, java, member_->arguments[i], values_[i + 1], writeBack, &into[i])) return false;
    }
    return true;
  }

 private:
  std::array<napi_value, 6> inline_{};
  std::vector<napi_value> spilled_;
  napi_value* values_;
  IsolateState* isolate_ = nullptr;
  const Member* member_ = nullptr;
};

napi_value conclude(IsolateState& isolate, JNIEnv* java, const Member& member, SharedArrays& shared, jvalue result) {
  const bool failed = threw(java);
  shared.writeToJs(java);
  isolate.mirrors.afterJava(java, member.releases);
  if (failed) return isolate.raise(java);
  napi_value value = nullptr;
  if (!shared.empty() && isDynamic(member.result)) value = shared.viewOf(java, result.l);
  if (value == nullptr) value = toJs(isolate, java, member.result, result, nullptr);
  return value != nullptr ? value : isolate.raise(java);
}

// All its references are global.
struct Job {
  const Member* member;
  SharedArrays shared;
  std::vector<jvalue> values;
  jobject type = nullptr;
  jvalue result{.j = 0};
  jobject thrown = nullptr;
};

jobject localise(JNIEnv* java, jobject global) {
  if (global == nullptr) return nullptr;
  jobject local = java->NewLocalRef(global);
  java->DeleteGlobalRef(global);
  return local;
}

// `receiver`, if there is one, needs no converting.
napi_value invoke(const Invocation& invocation, jobject receiver) {
  IsolateState& isolate = invocation.isolate();
  const Member& member = invocation.member();
  JNIEnv* java = isolate.java();
  if (java == nullptr) return nullptr;

  jobject type = member.needsClass() ? isolate.handles.strong(member.owner) : nullptr;
  const bool weakClass = member.needsClass() && type == nullptr;
  const LocalFrame frame(java, (receiver != nullptr ? member.usesMoreReferences : member.usesReferences) || weakClass
                                   ? invocation.references()
                                   : 0);
  if (weakClass) type = isolate.handles.local(java, member.owner);
  if (weakClass && type == nullptr) return nullptr;

  SharedArrays shared(isolate);
  Buffer<jvalue, 6> values(member.arguments.size());
  const int64_t callsBefore = isolate.callsFromJava;
  values[0].l = receiver;
  if (!invocation.convert(java, shared, values.data(), receiver != nullptr ? 1 : 0)) return isolate.raise(java);
  // Making an argument may have run a record's constructor, and that may have had TypeScript release the receiver.
  if (receiver != nullptr && isolate.callsFromJava != callsBefore &&
      !toJava(isolate, java, 'L', invocation[1], nullptr, values.data()))
    return isolate.raise(java);
  jvalue result{.j = 0};
  isolate.mirrors.beforeJava(java);
  if (const RestoredContext context(isolate, java, member.releases); !context.failed()) {
    const Unlocked unlocked(isolate.realm, member.releases && isolate.realm.current().releasing);
    result = member.use(java, static_cast<jclass>(type), values.data());
  }
  return conclude(isolate, java, member, shared, result);
}

}  // namespace

napi_value call(napi_env env, napi_callback_info info) { return invoke(Invocation(env, info), nullptr); }

napi_value callOn(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  IsolateState& isolate = invocation.isolate();
  int32_t slot = -1;
  napi_get_value_int32(env, invocation[kReceiverSlot], &slot);
  // The table's own reference serves only if no other thread can release it before Java has read it.
  const bool usable = !isolate.realm.current().releasing && isolate.handles.holds(slot, invocation[1]);
  return invoke(invocation, usable ? isolate.handles.strong(slot) : nullptr);
}

napi_value prepareJob(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  IsolateState& isolate = invocation.isolate();
  const Member& member = invocation.member();
  JNIEnv* java = isolate.java();
  if (java == nullptr) return nullptr;

  const LocalFrame frame(java, invocation.references());
  auto job = std::make_unique<Job>(Job{&member, SharedArrays(isolate), std::vector<jvalue>(member.arguments.size())});
  jobject type = isolate.handles.local(java, member.owner);
  if (type == nullptr || !invocation.convert(java, job->shared, job->values.data())) return isolate.raise(java);
  job->type = java->NewGlobalRef(type);
  job->shared.preserve(java);
  for (size_t i = 0; i < job->values.size(); i++) {
    if (member.arguments[i] == 'L') job->values[i].l = java->NewGlobalRef(job->values[i].l);
  }
  napi_value number = nullptr;
  napi_create_bigint_int64(env, std::bit_cast<jlong>(job.release()), &number);
  return number;
}

void JNICALL runJob(JNIEnv* java, jobject /*runner*/, jlong job) {
  Job& work = *std::bit_cast<Job*>(job);
  const jvalue result = work.member->use(java, static_cast<jclass>(work.type), work.values.data());
  if (jthrowable thrown = takeException(java)) {
    work.thrown = java->NewGlobalRef(thrown);
  } else {
    work.result = isReference(work.member->result) ? jvalue{.l = java->NewGlobalRef(result.l)} : result;
  }
}

napi_value finishJob(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value number = nullptr;
  void* data = nullptr;
  jlong address = 0;
  bool lossless = false;
  napi_get_cb_info(env, info, &count, &number, nullptr, &data);
  napi_get_value_bigint_int64(env, number, &address, &lossless);
  IsolateState& isolate = *static_cast<IsolateState*>(data);
  JNIEnv* java = isolate.java();
  if (java == nullptr) return nullptr;

  const std::unique_ptr<Job> job(std::bit_cast<Job*>(address));
  const Member& member = *job->member;
  const LocalFrame frame(java, kSpareReferences);
  java->DeleteGlobalRef(job->type);
  for (size_t i = 0; i < job->values.size(); i++) {
    if (member.arguments[i] == 'L' && job->values[i].l != nullptr) java->DeleteGlobalRef(job->values[i].l);
  }
  job->shared.restore(java);
  if (isReference(member.result)) job->result.l = localise(java, job->result.l);
  if (job->thrown != nullptr) java->Throw(static_cast<jthrowable>(localise(java, job->thrown)));
  return conclude(isolate, java, member, job->shared, job->result);
}

}  // namespace tsjni
