#pragma once

#include <node_api.h>

namespace tsjni {

// How V8 stores a string.
class StringApi {
 public:
  using ReadString = void (*)(void* data, const void* units, bool isOneByte);

  // Of a string. False may only mean that V8 does not know.
  virtual bool isOneByte(napi_value text) = 0;
  // Lends a string's own memory to `read`, which must not use V8. False if this V8 cannot.
  virtual bool lendString(napi_value text, ReadString read, void* data) = 0;

 protected:
  ~StringApi() = default;
};

}  // namespace tsjni
