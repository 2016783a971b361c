#pragma once

#include <v8.h>

#include <string>
#include <vector>

#include "v8_api/interrupts.h"

namespace tsjni {

// The innermost frames of the running JavaScript. Making an Error for them would run more JavaScript.
inline std::vector<ScriptFrame> currentFrames(v8::Isolate* isolate, int most) {
  const v8::HandleScope scope(isolate);
  const auto text = [&](v8::Local<v8::String> value) {
    return value.IsEmpty() ? std::string() : std::string(*v8::String::Utf8Value(isolate, value));
  };
  const v8::Local<v8::StackTrace> trace = v8::StackTrace::CurrentStackTrace(isolate, most);
  std::vector<ScriptFrame> frames;
  for (int i = 0; i < trace->GetFrameCount(); i++) {
    const v8::Local<v8::StackFrame> frame = trace->GetFrame(isolate, i);
    frames.push_back(
        {text(frame->GetFunctionName()), text(frame->GetScriptName()), frame->GetLineNumber(), frame->GetColumn()});
  }
  return frames;
}

}  // namespace tsjni
