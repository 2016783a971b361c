#include "platform/windows/text.h"

#include <windows.h>

#include <algorithm>

#include "this_system.h"

namespace tsjni {
namespace {

constexpr std::wstring_view kLongPath = LR"(\\?\)";
constexpr std::wstring_view kLongShare = LR"(\\?\UNC\)";
constexpr std::wstring_view kShare = LR"(\\)";
constexpr DWORD kLongestPath = 32768;

}  // namespace

std::wstring toWide(std::string_view utf8) {
  std::wstring wide(utf8.size(), L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), static_cast<int>(utf8.size()), wide.data(),
                                  static_cast<int>(wide.size())));
  return wide;
}

std::string toUtf8(std::wstring_view wide) {
  std::string utf8(3 * wide.size(), '\0');
  utf8.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), utf8.data(),
                                  static_cast<int>(utf8.size()), nullptr, nullptr));
  return utf8;
}

std::wstring forOpening(const std::string& path) {
  std::wstring full(kLongestPath, L'\0');
  full.resize(GetFullPathNameW(toWide(path).c_str(), kLongestPath, full.data(), nullptr));
  if (full.size() < MAX_PATH || full.starts_with(kLongPath)) return full;
  return full.starts_with(kShare) ? full.replace(0, kShare.size(), kLongShare) : full.insert(0, kLongPath);
}

std::wstring fileOfModule(void* module) {
  std::wstring file(kLongestPath, L'\0');
  file.resize(GetModuleFileNameW(static_cast<HMODULE>(module), file.data(), kLongestPath));
  if (file.starts_with(kLongShare)) return file.replace(0, kLongShare.size(), kShare);
  return file.starts_with(kLongPath) ? file.substr(kLongPath.size()) : file;
}

std::wstring commandLineOf(const std::vector<std::wstring>& words) {
  std::wstring line;
  for (const std::wstring& word : words) {
    line += line.empty() ? L"\"" : L" \"";
    // Backslashes are special only before a quote.
    size_t backslashes = 0;
    for (const wchar_t letter : word) {
      if (letter == L'"') line.append(backslashes + 1, L'\\');
      backslashes = letter == L'\\' ? backslashes + 1 : 0;
      line += letter;
    }
    line.append(backslashes, L'\\') += L'"';
  }
  return line;
}

}  // namespace tsjni
