#include "platform/jdk.h"

#include <windows.h>

#include "platform/jli.h"
#include "platform/system.h"
#include "platform/windows/text.h"

namespace tsjni {
namespace {

// As in jli.dll.
struct LauncherArgument {
  char* text;
  jboolean hasWildcard;
};

// With no look-alikes for what the code page lacks: one of them could be a quote.
std::optional<std::string> inCodePage(const std::wstring& wide) {
  if (GetACP() == CP_UTF8) return toUtf8(wide);
  std::string text(2 * wide.size(), '\0');
  BOOL isLossy = FALSE;
  text.resize(WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, wide.data(), static_cast<int>(wide.size()), text.data(),
                                  static_cast<int>(text.size()), nullptr, &isLossy));
  return isLossy == FALSE ? std::optional(text) : std::nullopt;
}

std::wstring fromCodePage(const std::string& text) {
  std::wstring wide(text.size(), L'\0');
  const auto size = static_cast<int>(text.size());
  wide.resize(MultiByteToWideChar(CP_ACP, 0, text.data(), size, wide.data(), size));
  return wide;
}

}  // namespace

// A JDK has Microsoft's C++ libraries in its `bin`, where Windows looks only if the program is there too.
void* openJdkLibrary(const std::string& path) {
  const std::string bin = path.substr(0, path.rfind(R"(\bin\)")) + R"(\bin\)";
  for (const char* name : {"vcruntime140.dll", "vcruntime140_1.dll", "msvcp140.dll"}) openLibrary(bin + name);
  return openLibrary(path);
}

std::optional<std::string> inJdkEncoding(const std::string& text) { return inCodePage(toWide(text)); }

bool isKnownLauncher(void* launcher) {
  return hasJliFunctions(launcher, {"JLI_CmdToArgs", "JLI_GetStdArgs", "JLI_GetStdArgc"});
}

// The launcher goes back to the words that it has made of a command line, so it must be the one to split it.
int runJavaMain(void* launcher, std::vector<std::string>& arguments) {
  std::vector<std::wstring> words;
  words.reserve(arguments.size());
  for (const std::string& each : arguments) words.push_back(fromCodePage(each));
  std::string line = inCodePage(commandLineOf(words)).value_or("");
  beginJavaArguments(launcher);
  jliFunction<void(char*)>(launcher, "JLI_CmdToArgs")(line.data());
  const LauncherArgument* split = jliFunction<LauncherArgument*()>(launcher, "JLI_GetStdArgs")();
  std::vector<char*> expanded(jliFunction<int()>(launcher, "JLI_GetStdArgc")());
  for (char*& each : expanded) each = (split++)->text;
  return launchJava(launcher, std::move(expanded));
}

}  // namespace tsjni
