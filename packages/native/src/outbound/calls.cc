#include "outbound/calls.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include "jni/buffer.h"
#include "jni/local.h"
#include "outbound/call_steps.h"
#include "outbound/direct_calls.h"
#include "values/values.h"

namespace tsjni {
namespace {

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
    isolate_ = static_cast<OutboundState*>(data);
    uint32_t number = 0;
    napi_get_value_uint32(env, values_[0], &number);
    member_ = &isolate_->members[number];
    isolate_->callsToJava.add();
  }

  OutboundState& isolate() const { return *isolate_; }
  const Member& member() const { return *member_; }

  // `callDirect` has the receiver after the parameters.
  void moveReceiverToFront() {
    napi_value* subject = values_ + 1 + kMostDirectParameters;
    if (!member_->needsClass()) std::rotate(values_ + 1, subject, subject + 1);
  }

  bool convert(JNIEnv* java, SharedArrays& shared, jvalue* into) const {
    SharedArrays* writeBack = writeBackFor(*member_, shared);
    const int64_t callsBefore = isolate_->callsFromJava.get();
    for (size_t i = 0; i < member_->arguments.size(); i++) {
      if (!toJava(*isolate_, java, member_->arguments[i], values_[i + 1], writeBack, &into[i])) return false;
    }
    // Making an argument may have run a record's constructor, and that may have had TypeScript release the receiver.
    if (isolate_->callsFromJava.get() == callsBefore || member_->needsClass()) return true;
    const int32_t slot = isolate_->handles.slotOf(values_[1]);
    return slot != -1 || isolate_->handles.local(java, slot) != nullptr;
  }

 private:
  std::array<napi_value, 6> inline_{};
  std::vector<napi_value> spilled_;
  napi_value* values_;
  OutboundState* isolate_ = nullptr;
  const Member* member_ = nullptr;
};

napi_value conclude(OutboundState& isolate, JNIEnv* java, const Member& member, SharedArrays& shared, jvalue result) {
  napi_value value = settle(isolate, java, shared) ? resultOf(isolate, java, member, shared, result) : nullptr;
  return value != nullptr ? value : isolate.raise(java);
}

napi_value run(const Invocation& invocation) {
  OutboundState& isolate = invocation.isolate();
  const Member& member = invocation.member();
  JNIEnv* java = isolate.java();
  if (java == nullptr) return nullptr;

  const CallFrame frame(isolate, java, member, member.usesReferences);
  if (frame.failed()) return nullptr;
  SharedArrays shared(isolate);
  Buffer<jvalue, 6> values(member.arguments.size());
  if (!invocation.convert(java, shared, values.data())) return isolate.raise(java);
  return conclude(isolate, java, member, shared, perform(isolate, java, member, frame.type(), values.data()));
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

}  // namespace

napi_value call(napi_env env, napi_callback_info info) { return run(Invocation(env, info)); }

napi_value callWithSubject(napi_env env, napi_callback_info info) {
  Invocation invocation(env, info);
  invocation.moveReceiverToFront();
  return run(invocation);
}

napi_value prepareJob(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  OutboundState& isolate = invocation.isolate();
  const Member& member = invocation.member();
  JNIEnv* java = isolate.java();
  if (java == nullptr) return nullptr;

  const LocalFrame frame(java, referencesFor(member));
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
  OutboundState& isolate = *static_cast<OutboundState*>(data);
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
