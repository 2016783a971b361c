#include "addon/icu.h"

#include <array>
#include <cstdint>

#include "platform/internals.h"
#include "platform/system.h"

namespace tsjni {
namespace {

constexpr const char* kId = "node-icu-exports";

// Above zero is a failure, and below a warning.
using Status = int32_t;

template <typename Function>
Function* find(const std::string& name, const std::string& version) {
  return isSwitchedOff(kId) ? nullptr : reinterpret_cast<Function*>(symbolOfNode((name + "_" + version).c_str()));
}

}  // namespace

void probeIcu(const std::string& version) {
  const auto has = [&](const char* name) { return find<void()>(name, version) != nullptr; };
  if (kNodeExportsAll)
    Probes::note(kId, has("ucal_getCanonicalTimeZoneID") && has("ucal_setDefaultTimeZone") &&
                          has("uloc_forLanguageTag") && has("uloc_setDefault"));
}

bool setIcuTimeZone(const std::string& version, const std::u16string& id) {
  auto* canonical = find<int32_t(const char16_t*, int32_t, char16_t*, int32_t, int8_t*, Status*)>(
      "ucal_getCanonicalTimeZoneID", version);
  auto* set = find<void(const char16_t*, Status*)>("ucal_setDefaultTimeZone", version);
  if (canonical == nullptr || set == nullptr) return false;
  Status status = 0;
  std::array<char16_t, 128> ignored{};
  canonical(id.c_str(), -1, ignored.data(), ignored.size(), nullptr, &status);
  if (status <= 0) set(id.c_str(), &status);
  return status <= 0;
}

bool setIcuLocale(const std::string& version, const std::string& languageTag) {
  auto* convert = find<int32_t(const char*, char*, int32_t, int32_t*, Status*)>("uloc_forLanguageTag", version);
  auto* set = find<void(const char*, Status*)>("uloc_setDefault", version);
  if (convert == nullptr || set == nullptr) return false;
  Status status = 0;
  std::array<char, 256> id{};
  convert(languageTag.c_str(), id.data(), id.size() - 1, nullptr, &status);
  if (status <= 0) set(id.data(), &status);
  return status <= 0;
}

}  // namespace tsjni
