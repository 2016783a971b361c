#pragma once

#include <v8.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "v8/continuation.h"
#include "v8/node_bindings.h"
#include "v8/scope_depth.h"
#include "v8_api/contexts.h"

namespace tsjni {

// What Node knows of the code that is running: its stack of async ids and resources, the continuation data, and how
// many callback scopes are open. Node has one of each, so a thread takes its own along when it gives up the lock.
//
// Nothing here runs JavaScript. So it works in an interrupt, at the end of the stack, and after a termination.
class AsyncContext {
 public:
  explicit AsyncContext(v8::Isolate* isolate) : isolate_(isolate) {
    const v8::Local<v8::Value> binding = internalBinding(isolate, "async_wrap");
    const auto keep = [&](v8::Global<v8::Value>& into, const char* name) {
      into.Reset(isolate, propertyOf(isolate, binding, name));
    };
    binding_.Reset(isolate, binding);
    keep(resources_, "execution_async_resources");
    keep(nativeResourceAt_, "executionAsyncResource");
    keep(clear_, "clearAsyncIdStack");
    publicResourceKey_.Reset(isolate, propertyOf(isolate, internalBinding(isolate, "symbols"), "resource_symbol"));
    fields_ = elementsOf<uint32_t>(propertyOf(isolate, binding, "async_hook_fields"), kStackLength + 1);
    ids_ = elementsOf<double>(propertyOf(isolate, binding, "async_id_fields"), kDefaultTrigger + 1);

    const v8::Local<v8::Value> constants = propertyOf(isolate, binding, "constants");
    const auto is = [&](const char* name, int index) {
      return propertyOf(isolate, constants, name)->StrictEquals(v8::Integer::New(isolate, index));
    };
    found_ = fields_ != nullptr && is("kStackLength", kStackLength) && ids_ != nullptr &&
             resources_.Get(isolate)->IsArray() && nativeResourceAt_.Get(isolate)->IsFunction() &&
             clear_.Get(isolate)->IsFunction() && is("kCheck", kAssertsIds) && is("kExecutionAsyncId", kExecution) &&
             is("kTriggerAsyncId", kTrigger) && is("kDefaultTriggerAsyncId", kDefaultTrigger);
    hasLazyScopes_ = is("kLazyScopes", kLazyScopes);
  }

  // These two tell whether this Node is as Node 18 to 26 are. Both must have said so, in this order, before any other
  // member is used.
  bool hasKnownIds() const { return found_; }
  bool locateScopeDepth() {
    scopeDepth_ = findScopeDepth(isolate_, fields_[kStackLength]);
    return scopeDepth_ != nullptr;
  }

  size_t& scopeDepth() const { return *scopeDepth_; }

  // Leaves the context empty until the result is destroyed. Null if it is empty already.
  // `onlyFromScript` promises that Node's C++ has opened none of it, which makes this several times faster.
  std::unique_ptr<SavedContext> setAside(bool onlyFromScript) {
    const v8::HandleScope scope(isolate_);
    const bool inScope = fields_[kStackLength] != 0 || ids_[kExecution] != 0 || ids_[kTrigger] != 0 ||
                         ids_[kDefaultTrigger] != kNoTrigger || (hasLazyScopes_ && fields_[kLazyScopes] != 0);
    return inScope || !continuationOf(isolate_)->IsUndefined() ? std::make_unique<Saved>(*this, mark(), onlyFromScript)
                                                               : nullptr;
  }

  ContextMark mark() const { return {fields_[kStackLength], ids_[kExecution], ids_[kTrigger]}; }

  // Closes what stopped code has left open since the mark.
  void unwind(const ContextMark& mark, v8::Local<v8::Value> continuation) {
    setContinuation(isolate_, continuation);
    ids_[kDefaultTrigger] = kNoTrigger;
    const Saved upToMark(*this, mark, false);
  }

  // Node ends the process if a callback's scope closes while the ids of stopped code are still on the stack.
  void suspendIdAssertions() { idAssertions_ += std::exchange(fields_[kAssertsIds], 0); }
  void resumeIdAssertions() { fields_[kAssertsIds] += std::exchange(idAssertions_, 0); }

  void setCallKeys(v8::Local<v8::Value> inFrame, v8::Local<v8::Value> onResource) {
    frameKey_.Reset(isolate_, inFrame);
    resourceKey_.Reset(isolate_, onResource);
  }

  // Does what `runningCall` in core's call-context.ts does. Empty if the code belongs to no call.
  v8::Local<v8::Value> runningCall() const {
    if (!resourceKey_.IsEmpty() && resourceKey_.Get(isolate_)->IsSymbol() && fields_[kStackLength] != 0) {
      const v8::Local<v8::Value> resource = resourceAt(fields_[kStackLength] - 1);
      const v8::Local<v8::Value> shown = get(resource, publicResourceKey_.Get(isolate_));
      const v8::Local<v8::Value> call = get(shown->IsObject() ? shown : resource, resourceKey_.Get(isolate_));
      if (call->IsObject()) return call;
    }
    const v8::Local<v8::Value> frame = continuationOf(isolate_);
    if (!frame->IsObject()) return {};
    if (!frame->IsMap()) return frame;
    // Map::Get would enter generated code.
    const v8::Local<v8::Array> entries = frame.As<v8::Map>()->AsArray();
    for (uint32_t i = 0; i < entries->Length(); i += 2) {
      if (frameKey_ == get(entries, i)) return get(entries, i + 1);
    }
    return {};
  }

 private:
  // Indexes into Node's `async_hook_fields`, and into its `async_id_fields`.
  static constexpr int kAssertsIds = 6;
  static constexpr int kStackLength = 7;
  static constexpr int kLazyScopes = 9;
  static constexpr int kExecution = 0;
  static constexpr int kTrigger = 1;
  static constexpr int kDefaultTrigger = 3;
  static constexpr double kNoTrigger = -1;

  // Empties the context, and puts it back when it is destroyed: all of it, or as far as it went at a mark.
  class Saved final : public SavedContext {
   public:
    Saved(AsyncContext& context, const ContextMark& mark, bool onlyFromScript)
        : context_(context),
          mark_(mark),
          continuation_(context.isolate_, continuationOf(context.isolate_)),
          defaultTrigger_(std::exchange(context.ids_[kDefaultTrigger], kNoTrigger)) {
      v8::Isolate* isolate = context.isolate_;
      const v8::Local<v8::Value> nothing = v8::Undefined(isolate);
      // An uncaught error makes Node empty the stack, whoever is on it.
      if (mark.length > context.fields_[kStackLength]) mark_ = {};
      // Each entry has the ids of the one below it. A handler's entry is the lowest, and nothing reads those.
      if (mark_.length > (onlyFromScript ? 1 : 0)) {
        const double* stack = context.idStack();
        outerIds_.assign(stack, stack + (2 * size_t{mark_.length}));
      }
      for (uint32_t i = 0; i < mark_.length; i++) {
        resources_.emplace_back(isolate, context.resourceAt(i));
        if (onlyFromScript) context.setResource(i, nothing);
      }
      if (onlyFromScript) {
        context.goTo({});
      } else {
        context.call(context.clear_, nothing);
      }
      setContinuation(isolate, nothing);
    }

    ~Saved() override {
      v8::Isolate* isolate = context_.isolate_;
      const v8::HandleScope scope(isolate);
      // Node looks for a resource in its JavaScript array first, so those that came from C++ can go there too.
      for (uint32_t i = 0; i < mark_.length; i++) context_.setResource(i, resources_[i].Get(isolate));
      if (!outerIds_.empty()) std::ranges::copy(outerIds_, context_.idStack());
      context_.goTo(mark_);
      context_.ids_[kDefaultTrigger] = defaultTrigger_;
      setContinuation(isolate, continuation_.Get(isolate));
    }

   private:
    AsyncContext& context_;
    ContextMark mark_;
    v8::Global<v8::Value> continuation_;
    double defaultTrigger_;
    std::vector<double> outerIds_;
    std::vector<v8::Global<v8::Value>> resources_;
  };

  void goTo(const ContextMark& mark) {
    fields_[kStackLength] = mark.length;
    ids_[kExecution] = mark.executionId;
    ids_[kTrigger] = mark.triggerId;
  }

  void setResource(uint32_t index, v8::Local<v8::Value> resource) const {
    std::ignore = resources_.Get(isolate_).As<v8::Object>()->Set(isolate_->GetCurrentContext(), index, resource);
  }

  // Node replaces this array when it needs a longer one.
  double* idStack() const {
    return elementsOf<double>(propertyOf(isolate_, binding_.Get(isolate_), "async_ids_stack"), 0);
  }

  template <typename Key>
  v8::Local<v8::Value> get(v8::Local<v8::Value> owner, Key key) const {
    const v8::Local<v8::Value> nothing = v8::Undefined(isolate_);
    // A proxy's trap is JavaScript.
    if (!owner->IsObject() || owner->IsProxy()) return nothing;
    return owner.As<v8::Object>()->Get(isolate_->GetCurrentContext(), key).FromMaybe(nothing);
  }

  v8::Local<v8::Value> call(const v8::Global<v8::Value>& native, v8::Local<v8::Value> argument) const {
    const v8::Local<v8::Value> nothing = v8::Undefined(isolate_);
    const v8::Local<v8::Function> function = native.Get(isolate_).As<v8::Function>();
    return function->Call(isolate_->GetCurrentContext(), nothing, 1, &argument).FromMaybe(nothing);
  }

  v8::Local<v8::Value> resourceAt(uint32_t index) const {
    const v8::Local<v8::Value> pushed = get(resources_.Get(isolate_), index);
    return pushed->IsObject() ? pushed : call(nativeResourceAt_, v8::Integer::NewFromUnsigned(isolate_, index));
  }

  v8::Isolate* isolate_;
  size_t* scopeDepth_ = nullptr;
  // Node holds the memory of both for as long as the environment lives.
  uint32_t* fields_ = nullptr;
  double* ids_ = nullptr;
  v8::Global<v8::Value> binding_;
  v8::Global<v8::Value> resources_;
  v8::Global<v8::Value> nativeResourceAt_;
  v8::Global<v8::Value> clear_;
  v8::Global<v8::Value> publicResourceKey_;
  v8::Global<v8::Value> frameKey_;
  v8::Global<v8::Value> resourceKey_;
  uint32_t idAssertions_ = 0;
  bool hasLazyScopes_ = false;
  bool found_ = false;
};

}  // namespace tsjni
