#include "stub/engine_files.h"

#include <dlfcn.h>
#include <elf.h>
#include <sys/stat.h>

#include <fstream>

namespace tsjni {
namespace {

constexpr const char* kRemedy = " Copy the whole output folder of `tsjni build` again.";

// dlopen maps a file that was cut short, and the process dies when it touches the missing part.
std::string inspect(const std::string& path, off_t expectedSize) {
  struct stat found{};
  if (stat(path.c_str(), &found) != 0) return path + " is missing." + kRemedy;
  if (found.st_size != expectedSize) {
    return path + " has " + std::to_string(found.st_size) + " bytes, but was built with " +
           std::to_string(expectedSize) + "." + kRemedy;
  }
  Elf64_Ehdr header{};
  if (!std::ifstream(path, std::ios::binary).read(reinterpret_cast<char*>(&header), sizeof header)) {
    return path + " cannot be read. Check its permissions.";
  }
  if (header.e_machine != EM_X86_64) return path + " is for another CPU than x86-64. Build with an x86-64 engine.";
  return "";
}

}  // namespace

std::vector<std::string> listEngineFiles(const std::string& runtimeDirectory, std::string& failure) {
  const std::string listPath = runtimeDirectory + "/engine.txt";
  std::ifstream list(listPath);
  std::string format;
  int version = 0;
  if (!(list >> format >> version) || format != "tsjni-engine" || version != 1) {
    failure = listPath + " is missing or damaged." + kRemedy;
    return {};
  }
  std::vector<std::string> paths;
  off_t size = 0;
  for (std::string name; list >> size >> name;) {
    failure = inspect(paths.emplace_back((runtimeDirectory + "/").append(name)), size);
    if (!failure.empty()) return {};
  }
  if (paths.empty()) failure = listPath + " is damaged." + kRemedy;
  return paths;
}

void* openGlobally(const std::vector<std::string>& paths) {
  void* library = nullptr;
  for (const std::string& path : paths) {
    library = dlopen(path.c_str(), RTLD_LAZY | RTLD_GLOBAL);
    if (library == nullptr) break;
  }
  return library;
}

std::string describeOpenFailure() {
  return std::string(dlerror()) + ". If this machine's libraries are older than the build machine's, " +
         "build with --portable.";
}

}  // namespace tsjni
