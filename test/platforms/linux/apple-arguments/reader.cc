// Has the callers call a real thunk, and prints how many arguments each convention has misread.

#include <cstdio>
#include <cstring>
#include <string_view>
#include <vector>

#include "platform/thunk.h"

extern "C" int64_t callLLIIIIIIBSBIZJCBL(void* native, const int64_t* values);
extern "C" int64_t callLLFDFDFDFDFDFJJJJJJBFSDZ(void* native, const int64_t* values);

namespace {

using tsjni::ArgumentsByKind;

struct Call {
  std::string_view types;
  std::vector<int64_t> values;
};

template <typename Stack>
jvalue countMisread(void* data, const tsjni::NativeArguments::Registers* registers, const jvalue* stack) {
  using Arguments = ArgumentsByKind<8, Stack>;
  const Call& call = *static_cast<Call*>(data);
  Arguments arguments(reinterpret_cast<const typename Arguments::Registers*>(registers), stack);
  jvalue misread{.j = 0};
  for (size_t i = 0; i < call.types.size(); i++) {
    const jvalue value = arguments.next(call.types[i]);
    if (std::memcmp(static_cast<const void*>(&value), &call.values[i], tsjni::Packed::sizeOf(call.types[i])) != 0)
      misread.j++;
  }
  return misread;
}

void report(std::string_view types, int64_t (*caller)(void*, const int64_t*)) {
  Call call{types, {}};
  for (size_t i = 1; i <= types.size(); i++) call.values.push_back(static_cast<int64_t>(0x9E3779B97F4A7C15 * i));
  for (const tsjni::ThunkTarget target : {countMisread<tsjni::Packed>, countMisread<tsjni::InWords>})
    std::printf("%d\n", static_cast<int>(caller(tsjni::createThunk(target, &call), call.values.data())));
}

}  // namespace

int main() {
  report("LLIIIIIIBSBIZJCBL", callLLIIIIIIBSBIZJCBL);
  report("LLFDFDFDFDFDFJJJJJJBFSDZ", callLLFDFDFDFDFDFJJJJJJBFSDZ);
}
