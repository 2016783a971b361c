#pragma once

#include <v8.h>

#include <array>
#include <bit>

#include "v8/scalars.h"
#include "v8_api/calls.h"

namespace tsjni {

inline void runFunction(const v8::FunctionCallbackInfo<v8::Value>& info) {
  const auto address = static_cast<uintptr_t>(info.Data().As<v8::Number>()->Value());
  const FunctionBody& body = *(*std::bit_cast<const FunctionBodies*>(address))[integerOf(info[0])];
  const Signature& signature = body.signature;
  std::array<Scalar, Signature::kMostParameters> arguments;
  for (size_t i = 0; i < signature.count; i++) {
    const v8::Local<v8::Value> given = info[static_cast<int>(i) + 1];
    const char code = signature.parameters[i];
    arguments[i] = code == 'L' ? Scalar{.value = std::bit_cast<napi_value>(given)} : scalarOf(code, given);
  }
  Scalar result{.j = 0};
  if (!body.run(body, arguments.data(), &result)) {
    if (result.value != nullptr && !info.GetIsolate()->IsExecutionTerminating())
      info.GetIsolate()->ThrowException(std::bit_cast<v8::Local<v8::Value>>(result.value));
  } else if (signature.result == 'L') {
    info.GetReturnValue().Set(std::bit_cast<v8::Local<v8::Value>>(result.value));
  } else if (signature.result != 'V') {
    Slot slot = 0;
    info.GetReturnValue().Set(valueOf(info.GetIsolate(), signature.result, result, slot));
  }
}

inline v8::Local<v8::Value> functionOf(v8::Isolate* isolate, const FunctionBodies& bodies) {
  // An address fits into a double, and the functions of External differ between versions of V8.
  const v8::Local<v8::Value> address = v8::Number::New(isolate, static_cast<double>(std::bit_cast<uintptr_t>(&bodies)));
  // V8 keeps the function of a template. One from Function::New it would make again for each stack trace that has it.
  return v8::FunctionTemplate::New(isolate, runFunction, address)
      ->GetFunction(isolate->GetCurrentContext())
      .ToLocalChecked();
}

}  // namespace tsjni
