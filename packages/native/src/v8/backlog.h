#pragma once

#include <dlfcn.h>
#include <v8.h>

#include <cstdint>
#include <cstring>

namespace tsjni {

// Tells, without entering JavaScript, whether a tick, a microtask or an unhandled rejection is waiting.
//
// No API does this. Node keeps two flags in a typed array, and V8 counts the microtasks in the queue's first field.
// If either is not found as Node 18 to 26 have it, there always seems to be a backlog, which is only slower.
class Backlog {
 public:
  Backlog(v8::Isolate* isolate, v8::MicrotaskQueue* queue) : count_(findCount(isolate, queue)) {
    const v8::TryCatch ignored(isolate);
    v8::Local<v8::Value> found;
    if (!findFlags(isolate).ToLocal(&found) || !found->IsUint8Array()) return;
    const v8::Local<v8::Uint8Array> view = found.As<v8::Uint8Array>();
    if (view->Length() != sizeof(uint16_t)) return;
    // Node holds this memory for as long as the environment lives.
    flags_ = static_cast<const unsigned char*>(view->Buffer()->Data()) + view->ByteOffset();
  }

  bool empty() const {
    return count_ != nullptr && flags_ != nullptr && read<intptr_t>(count_) == 0 && read<uint16_t>(flags_) == 0;
  }

 private:
  template <typename T>
  static T read(const unsigned char* address) {
    T value;
    std::memcpy(&value, address, sizeof value);
    return value;
  }

  static const unsigned char* findCount(v8::Isolate* isolate, v8::MicrotaskQueue* queue) {
    const unsigned char* count = reinterpret_cast<const unsigned char*>(queue) + sizeof(void*);
    const auto before = read<intptr_t>(count);
    queue->EnqueueMicrotask(isolate, [](void* /*data*/) {}, nullptr);
    return read<intptr_t>(count) == before + 1 ? count : nullptr;
  }

  // As `internalBinding("task_queue").tickInfo` in Node's own modules.
  static v8::MaybeLocal<v8::Value> findFlags(v8::Isolate* isolate) {
    void* getBinding =
        dlsym(RTLD_DEFAULT, "_ZN4node7binding18GetInternalBindingERKN2v820FunctionCallbackInfoINS1_5ValueEEE");
    if (getBinding == nullptr) return {};
    const v8::Local<v8::Context> context = isolate->GetCurrentContext();
    v8::Local<v8::Value> name = v8::String::NewFromUtf8Literal(isolate, "task_queue");
    v8::Local<v8::Function> function;
    v8::Local<v8::Value> binding;
    if (!v8::Function::New(context, reinterpret_cast<v8::FunctionCallback>(getBinding)).ToLocal(&function) ||
        !function->Call(context, function, 1, &name).ToLocal(&binding) || !binding->IsObject()) {
      return {};
    }
    return binding.As<v8::Object>()->Get(context, v8::String::NewFromUtf8Literal(isolate, "tickInfo"));
  }

  const unsigned char* count_;
  const unsigned char* flags_ = nullptr;
};

}  // namespace tsjni
