#pragma once

#include <node_api.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace tsjni {

// A JavaScript function that is kept alive. It is destroyed with the lock held.
class Callee {
 public:
  virtual ~Callee() = default;
};

// JNI's jvalue, which this header cannot name: it is also compiled where there is no JDK.
union Scalar {
  int8_t b;
  int16_t s;
  int32_t i;
  int64_t j;
  float f;
  double d;
  napi_value value;
};

// Each type is the descriptor of a primitive other than char. The result may be 'V'.
struct Signature {
  static constexpr size_t kMostParameters = 8;

  const char* parameters;
  size_t count;
  char result;
};

// One thing that a function from `createFunction` can do. In its signature, 'L' stands for a value that is left as it
// is.
struct FunctionBody {
  Signature signature;
  // False if it failed. The result's `value` is then what to throw, or null if JavaScript was stopped.
  bool (*run)(const FunctionBody& body, const Scalar* arguments, Scalar* result);
};

using FunctionBodies = std::vector<const FunctionBody*>;

// Calls in both directions that go round Node-API.
class CallApi {
 public:
  using OnThrow = void (*)(void* data, napi_value thrown);

  virtual std::unique_ptr<Callee> keep(napi_value function) = 0;
  // False if the function threw, and `outcome` is then the exception. Node-API's own call costs a third more.
  virtual bool call(const Callee& callee, size_t count, napi_value* arguments, napi_value* outcome) = 0;
  // The whole of a call that needs no Node-API, scope included. `arguments` are Scalars.
  virtual Scalar callWithScalars(const Callee& callee, const Signature& signature, const void* arguments,
                                 bool justResumed, OnThrow onThrow, void* data) = 0;
  // A JavaScript function that needs no Node-API. Its first argument is the index of the body that gets the others.
  virtual napi_value createFunction(const FunctionBodies& bodies) = 0;

 protected:
  ~CallApi() = default;
};

}  // namespace tsjni
