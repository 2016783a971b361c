#include "platform/loading.h"

#include <windows.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <optional>

#include "platform/system.h"
#include "platform/windows/text.h"

namespace tsjni {
namespace {

std::string withSlashes(std::string path) {
  std::ranges::replace(path, '\\', '/');
  return path;
}

// The system has the path as it was asked for, perhaps in short names or in other letter case.
std::string realPathOf(HMODULE module) {
  constexpr std::string_view kLongPath = "//?/";
  constexpr std::string_view kLongShare = "//?/UNC";
  const std::string given = toUtf8(fileOfModule(module));
  HANDLE file = CreateFileW(forOpening(given).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                            nullptr, OPEN_EXISTING, 0, nullptr);
  std::wstring wide(UNICODE_STRING_MAX_CHARS, L'\0');
  wide.resize(GetFinalPathNameByHandleW(file, wide.data(), UNICODE_STRING_MAX_CHARS, 0));
  if (file != INVALID_HANDLE_VALUE) CloseHandle(file);
  std::string real = withSlashes(toUtf8(wide));
  if (real.starts_with(kLongShare)) return real.replace(0, kLongShare.size(), "/");
  return real.starts_with(kLongPath) ? real.substr(kLongPath.size()) : withSlashes(given);
}

std::optional<IMAGE_NT_HEADERS64> headersIn(const std::string& head) {
  IMAGE_DOS_HEADER start{};
  IMAGE_NT_HEADERS64 headers{};
  head.copy(reinterpret_cast<char*>(&start), sizeof start);
  const auto position = static_cast<size_t>(start.e_lfanew);
  if (start.e_magic != IMAGE_DOS_SIGNATURE || position > head.size()) return std::nullopt;
  head.copy(reinterpret_cast<char*>(&headers), sizeof headers, position);
  return headers;
}

}  // namespace

std::string pathOfThisLibrary() {
  HMODULE self = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                     reinterpret_cast<const wchar_t*>(&realPathOf), &self);
  return realPathOf(self);
}

std::string pathOfThisProgram() { return realPathOf(nullptr); }

// Few users may make symbolic links, so the loader leaves a file with the path in it.
std::string redirectionAt(const std::string& path) {
  std::ifstream file(forOpening(path).c_str(), std::ios::binary);
  const std::string target = withSlashes({std::istreambuf_iterator<char>(file), {}});
  return target.starts_with("../") ? path.substr(0, path.rfind('/', path.rfind('/') - 1)) + target.substr(2) : target;
}

bool isForThisTarget(const std::string& head) {
  const auto headers = headersIn(head);
  return headers.has_value() && headers->FileHeader.Machine == IMAGE_FILE_MACHINE_AMD64;
}

int64_t sizeAsBuilt(const std::string& head, int64_t size) {
  const auto headers = headersIn(head);
  if (!headers.has_value()) return size;
  const IMAGE_DATA_DIRECTORY& signature = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_SECURITY];
  return int64_t{signature.VirtualAddress} + signature.Size == size ? signature.VirtualAddress : size;
}

void* loadedAddon() { return GetModuleHandleW(L"tsjni.node"); }

// A library's symbols are only ever found by its name.
void* openPrivately(const std::vector<std::string>& paths) { return openGlobally(paths); }

void* openGlobally(const std::vector<std::string>& paths) {
  void* library = nullptr;
  for (const std::string& path : paths) {
    library = openLibrary(path);
    if (library == nullptr) break;
  }
  return library;
}

// Node reads the command line itself.
std::vector<char*> argumentsOfNode(const std::string& /*program*/, int /*count*/, char** /*given*/) { return {}; }

}  // namespace tsjni
