#pragma once

#include <node.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/system.h"

namespace tsjni {

// Finds the field in which Node counts its open callback scopes. Node runs ticks and microtasks whenever the outermost
// scope closes, and has one count for all threads. No API reads it, so this opens scopes and looks for the one word of
// the Environment that follows. Null if there is no such word.
//
// Microsoft's C++ library also counts the resources on Node's stack of async ids. A gap in that stack tells the two
// apart.
inline size_t* findScopeDepth(v8::Isolate* isolate, uint32_t& idStackLength) {
  node::Environment* environment = node::GetCurrentEnvironment(isolate->GetCurrentContext());
  auto* words = reinterpret_cast<size_t*>(environment);
  const std::vector<size_t> before(words, words + (sizeOfAllocation(environment) / sizeof(size_t)));
  const v8::Local<v8::Object> resource = v8::Object::New(isolate);
  size_t* found = nullptr;
  int matches = 0;
  {
    const node::CallbackScope outer(environment, resource, {0, 0});
    const std::vector<size_t> between(words, words + before.size());
    idStackLength++;
    {
      const node::CallbackScope inner(environment, resource, {0, 0});
      for (size_t i = 0; i < before.size(); i++) {
        if (between[i] != before[i] + 1 || words[i] != before[i] + 2) continue;
        found = &words[i];
        matches++;
      }
      // Closing these two must not run the ticks of the script that is calling.
      if (matches == 1) ++*found;
    }
    idStackLength--;
  }
  if (matches != 1) return nullptr;
  --*found;
  return found;
}

}  // namespace tsjni
