#pragma once

#include <v8.h>

#include "platform/system.h"

namespace tsjni {

// A function that Node keeps in its realm. Node exports a getter for each.
struct RealmFunction {
  // Empty if this Node hides it, or `realm` is something else.
  v8::Local<v8::Function> in(v8::Isolate* /*isolate*/, const void* realm) const {
    using Getter = v8::Local<v8::Function> (*)(const void* realm);
    const auto getter = reinterpret_cast<Getter>(symbolOfNode(getterSymbol));
    auto* const* table = static_cast<void**>(symbolOfNode("_ZTVN4node14PrincipalRealmE"));
    // An object's first word points two words into its class's table.
    if (getter == nullptr || table == nullptr || *static_cast<void* const* const*>(realm) != table + 2) return {};
    return getter(realm);
  }

  const char* getterSymbol;
};

constexpr RealmFunction kBuiltinRequire{"_ZNK4node14PrincipalRealm22builtin_module_requireEv"};
constexpr RealmFunction kBindingLoader{"_ZNK4node14PrincipalRealm23internal_binding_loaderEv"};

}  // namespace tsjni
