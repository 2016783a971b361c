#pragma once

#include <string>

namespace tsjni {

// The defaults of the ICU inside Node, which all its isolates read. The environment's TZ and LANG stay as they are.
// `version` is ICU's major, which is part of each function's name. False if ICU does not know the value, or is hidden.
bool setIcuTimeZone(const std::string& version, const std::u16string& id);
bool setIcuLocale(const std::string& version, const std::string& languageTag);
// Notes whether they can work, where they are expected to.
void probeIcu(const std::string& version);

}  // namespace tsjni
