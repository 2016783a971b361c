#include "stub/engine_files.h"

#include <cerrno>
#include <fstream>

#include "cpu.h"
#include "platform/loading.h"
#include "platform/system.h"

namespace tsjni {
namespace {

constexpr std::streamsize kHeadSize = 1024;
constexpr const char* kRemedy = " Copy the whole output folder of `tsjni build` again.";
constexpr const char* kNoEngine =
    "This library has no engine, so it runs only in a stock Node. Start Java with `tsjni run`, or set testInNode in "
    "the Maven or Gradle plugin.";

// dlopen maps a file that was cut short, and the process dies when it touches the missing part.
std::string inspect(const std::string& path, std::streamoff expectedSize) {
  std::ifstream file(forOpening(path).c_str(), std::ios::binary | std::ios::ate);
  if (!file)
    return path + (errno == ENOENT ? std::string(" is missing.") + kRemedy : " cannot be read. Check its permissions.");
  const std::streamoff size = file.tellg();
  std::string head(kHeadSize, '\0');
  file.seekg(0).read(head.data(), kHeadSize);
  if (sizeAsBuilt(head, size) != expectedSize) {
    return path + " has " + std::to_string(size) + " bytes, but was built with " + std::to_string(expectedSize) + "." +
           kRemedy;
  }
  if (isForThisTarget(head)) return "";
  return path + " is for another platform than this one. Build with --target " + cpu::kTarget + ".";
}

}  // namespace

std::vector<std::string> listEngineFiles(const std::string& runtimeDirectory, std::string& failure) {
  const std::string listPath = runtimeDirectory + "/engine.txt";
  std::ifstream list(forOpening(listPath).c_str());
  std::string format;
  int version = 0;
  if (!(list >> format >> version) || format != "tsjni-engine" || version != 1) {
    failure = listPath + " is missing or damaged." + kRemedy;
    return {};
  }
  if ((list >> std::ws).peek() == '-') {
    failure = kNoEngine;
    return {};
  }
  std::vector<std::string> paths;
  std::streamoff size = 0;
  for (std::string name; list >> size >> name;) {
    failure = inspect(paths.emplace_back((runtimeDirectory + "/").append(name)), size);
    if (!failure.empty()) return {};
  }
  if (paths.empty()) failure = listPath + " is damaged." + kRemedy;
  return paths;
}

std::string describeOpenFailure() {
  const std::string cause = whyNotOpened();
  if (cause.find("GLIBC") == std::string::npos) return cause + ".";
  return cause + ". This machine's libraries are too old. With --engine 22 or a prefix, build with --portable.";
}

}  // namespace tsjni
