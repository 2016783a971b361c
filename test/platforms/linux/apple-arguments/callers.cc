// Compiled for macOS. Each function calls its first argument as HotSpot would call a native, with the values that
// follow.

#include <cstddef>
#include <cstdint>
#include <utility>

namespace {

template <typename... Types>
struct Caller {
  template <std::size_t... kAt>
  [[gnu::always_inline]] static int64_t call(void* native, const int64_t* values,
                                             std::index_sequence<kAt...> /*places*/) {
    return reinterpret_cast<int64_t (*)(Types...)>(native)(*reinterpret_cast<const Types*>(values + kAt)...);
  }
};

template <typename... Types>
[[gnu::always_inline]] inline int64_t call(void* native, const int64_t* values) {
  return Caller<Types...>::call(native, values, std::index_sequence_for<Types...>());
}

using Z = uint8_t;
using B = int8_t;
using C = uint16_t;
using S = int16_t;
using I = int32_t;
using J = int64_t;
using F = float;
using D = double;
using L = void*;

}  // namespace

extern "C" int64_t callLLIIIIIIBSBIZJCBL(void* native, const int64_t* values) {
  return call<L, L, I, I, I, I, I, I, B, S, B, I, Z, J, C, B, L>(native, values);
}

extern "C" int64_t callLLFDFDFDFDFDFJJJJJJBFSDZ(void* native, const int64_t* values) {
  return call<L, L, F, D, F, D, F, D, F, D, F, D, F, J, J, J, J, J, J, B, F, S, D, Z>(native, values);
}
