#pragma once

#include <v8.h>

namespace tsjni {

// A function that Node keeps in its realm. node.exe exports no getters, so it is looked for by its name.
struct RealmFunction {
  // Empty if the realm has none of this name.
  v8::Local<v8::Function> in(v8::Isolate* isolate, const void* realm) const;

  const char* name;
};

constexpr RealmFunction kBuiltinRequire{"requireBuiltin"};
constexpr RealmFunction kBindingLoader{"internalBinding"};

}  // namespace tsjni
