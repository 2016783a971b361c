#include "outbound/direct_calls.h"

#include <array>
#include <bit>
#include <string>

#include "jni/vm.h"
#include "outbound/call_steps.h"
#include "platform/internals.h"

namespace tsjni {
namespace {

const bool kDefersIndex = Probes::fastPath("fast-unindexed-handles");

// What `callDirect` does for one member. Core's addon/calls.ts describes its arguments.
class DirectCall : public FunctionBody {
 public:
  DirectCall(OutboundState& isolate, const Member& member)
      : isolate_(isolate), member_(member), first_(member.needsClass() ? 0 : 1) {
    for (const char code : member.arguments.substr(first_)) codes_ += crossingOf(code);
    count_ = codes_.size();
    // The subject and its slot follow the most parameters that there can be.
    if (first_ > 0 || member.access == Access::kNew) codes_.append(kSubject - count_, 'L').append("LI");
    signature = {codes_.data(), codes_.size(), crossingOf(descriptorOf(member.result))};
    run = [](const FunctionBody& body, const Scalar* arguments, Scalar* result) {
      const auto& call = static_cast<const DirectCall&>(body);
      return call.invoke(arguments, result) || call.fail(result);
    };
  }

 private:
  static constexpr size_t kSubject = kMostDirectParameters;

  static char crossingOf(char descriptor) { return descriptor == 'C' ? 'L' : descriptor; }

  bool invoke(const Scalar* given, Scalar* result) const {
    isolate_.callsToJava.add();
    JNIEnv* java = isolate_.java();
    if (java == nullptr) return false;
    jobject receiver = first_ > 0 ? receiverIn(given) : nullptr;
    const CallFrame frame(isolate_, java, member_,
                          receiver != nullptr ? member_.usesMoreReferences : member_.usesReferences);
    if (frame.failed()) return false;
    SharedArrays shared(isolate_);
    std::array<jvalue, kSubject + 1> values;
    values[0].l = receiver;
    if (convert(java, given, shared, values.data())) {
      const double crossings = isolate_.crossings;
      const jvalue value = perform(isolate_, java, member_, frame.type(), values.data());
      if (settle(isolate_, java, shared)) {
        *result = std::bit_cast<Scalar>(value);
        if (signature.result != 'L') return true;
        result->value = hasMadeUnseenObject(crossings)
                            ? toJs(isolate_, java, Mode{'I'},
                                   {.i = isolate_.handles.adopt(java, value.l, given[kSubject].value)}, nullptr)
                            : resultOf(isolate_, java, member_, shared, value);
        if (result->value != nullptr) return true;
      }
    }
    result->value = isolate_.takeError(java);
    return false;
  }

  // A constructor that has kept the lock and called no native cannot have shown its object to JavaScript.
  bool hasMadeUnseenObject(double crossingsBefore) const {
    return member_.access == Access::kNew && isolate_.crossings == crossingsBefore &&
           !isolate_.realm.current().releasing && Vm::get()->jdk.identityHash != nullptr && kDefersIndex;
  }

  // The table's own reference, which serves only if no other thread can release it before Java has read it. Else null.
  jobject receiverIn(const Scalar* given) const {
    const int32_t slot = given[kSubject + 1].i;
    const bool usable = !isolate_.realm.current().releasing && isolate_.handles.holds(slot, given[kSubject].value);
    return usable ? isolate_.handles.strong(slot) : nullptr;
  }

  bool convert(JNIEnv* java, const Scalar* given, SharedArrays& shared, jvalue* into) const {
    const bool borrowsReceiver = into[0].l != nullptr;
    const auto convertReceiver = [&] { return toJava(isolate_, java, 'L', given[kSubject].value, nullptr, into); };
    if (first_ > 0 && !borrowsReceiver && !convertReceiver()) return false;
    const int64_t callsBefore = isolate_.callsFromJava.get();
    for (size_t i = 0; i < count_; i++) {
      jvalue* value = &into[first_ + i];
      if (codes_[i] != 'L') {
        *value = std::bit_cast<jvalue>(given[i]);
      } else if (!toJava(isolate_, java, member_.arguments[first_ + i], given[i].value, writeBackFor(member_, shared),
                         value)) {
        return false;
      }
    }
    // Making an argument may have run a record's constructor, and that may have had TypeScript release the receiver.
    return !borrowsReceiver || isolate_.callsFromJava.get() == callsBefore || convertReceiver();
  }

  // Node-API keeps the exception for the end of one of its own callbacks, and this is none.
  bool fail(Scalar* thrown) const {
    bool isPending = false;
    napi_is_exception_pending(isolate_.env, &isPending);
    if (isPending) napi_get_and_clear_last_exception(isolate_.env, &thrown->value);
    return false;
  }

  OutboundState& isolate_;
  const Member& member_;
  // The index of the first parameter among the member's arguments, and their number.
  size_t first_;
  size_t count_;
  std::string codes_;
};

}  // namespace

void prepareDirectCall(OutboundState& isolate, size_t member) {
  isolate.directCalls.resize(isolate.members.size());
  const FunctionBody*& call = isolate.directCalls[member];
  if (call == nullptr) call = new DirectCall(isolate, isolate.members[member]);
}

}  // namespace tsjni
