// The least that a call from C++ into JavaScript costs in this engine: nothing to convert, and no lock to take
// unless that is asked for.
#include <node.h>

#include <array>
#include <cstdint>

namespace {

// countUp(add, count, unlocks) adds 1 to 0, count times over. Each call takes the last one's result, so all are
// checked.
void countUp(const v8::FunctionCallbackInfo<v8::Value>& info) {
  v8::Isolate* isolate = info.GetIsolate();
  const v8::Local<v8::Context> context = isolate->GetCurrentContext();
  const v8::Local<v8::Function> add = info[0].As<v8::Function>();
  const int32_t count = info[1].As<v8::Int32>()->Value();
  const bool unlocks = info[2]->IsTrue();
  int32_t total = 0;
  for (int32_t i = 0; i < count; i++) {
    if (unlocks) const v8::Unlocker unlocked(isolate);
    const v8::HandleScope scope(isolate);
    std::array<v8::Local<v8::Value>, 2> arguments{v8::Integer::New(isolate, total), v8::Integer::New(isolate, 1)};
    v8::Local<v8::Value> result;
    if (!add->Call(context, v8::Undefined(isolate), 2, arguments.data()).ToLocal(&result)) return;
    total = result.As<v8::Int32>()->Value();
  }
  info.GetReturnValue().Set(total);
}

}  // namespace

extern "C" NODE_MODULE_EXPORT void NODE_MODULE_INITIALIZER(v8::Local<v8::Object> exports,
                                                           v8::Local<v8::Value> /*module*/,
                                                           v8::Local<v8::Context> /*context*/) {
  NODE_SET_METHOD(exports, "countUp", countUp);
}
