#include <algorithm>
#include <cstring>

#include "addon/operations.h"
#include "runtime/source_mappings.h"

namespace tsjni {
namespace {

Napi::Value readMappingsInto(ValueState& isolate, const Napi::CallbackInfo& info) {
  const auto text = info[0].As<Napi::Uint8Array>();
  auto place = info[1].As<Napi::Int32Array>();
  MappingsCursor cursor{place[0], place[1], place[2], place[3]};
  const std::vector<int32_t> found = readMappings({text.Data(), text.ElementLength()}, cursor, integer(info[2]));
  std::memcpy(place.Data(), &cursor, sizeof cursor);
  auto result = Napi::Int32Array::New(isolate.env, found.size());
  if (!result.IsEmpty()) std::ranges::copy(found, result.Data());
  return result;
}

}  // namespace

void addSourceMapOperations(Operations& operations) { operations.add("readMappings", readMappingsInto); }

}  // namespace tsjni
