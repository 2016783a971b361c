#pragma once

#include <node_api.h>

#include <cstdint>
#include <span>

namespace tsjni {

// A reference to a JavaScript value. Unlike Node-API's, it needs no memory of its own and no callback: V8 empties a
// weak one in place, so it must not move. It is emptied with `drop`.
struct Reference {
  uintptr_t* slot = nullptr;

  explicit operator bool() const { return slot != nullptr; }
};

// References, and the identity of values.
class ReferenceApi {
 public:
  // Replaces what the reference had.
  virtual void hold(Reference& reference, napi_value value, bool weakly) = 0;
  // Null if it is empty.
  virtual napi_value read(const Reference& reference) = 0;
  virtual bool refersTo(const Reference& reference, napi_value value) = 0;
  virtual void drop(Reference& reference) = 0;
  virtual bool identical(napi_value left, napi_value right) = 0;
  // Has any object keep these alive, beside those of earlier calls. JavaScript cannot see it, and none runs.
  virtual void link(napi_value holder, std::span<const napi_value> values) = 0;
  virtual void unlink(napi_value holder) = 0;

 protected:
  ~ReferenceApi() = default;
};

}  // namespace tsjni
