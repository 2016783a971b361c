#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tsjni {

std::wstring toWide(std::string_view utf8);
std::string toUtf8(std::wstring_view wide);

// Without the prefix of a long path. Null is the program.
std::wstring fileOfModule(void* module);

// What the C library and the `java` command split into just these words. No shell may get it.
std::wstring commandLineOf(const std::vector<std::wstring>& words);

}  // namespace tsjni
