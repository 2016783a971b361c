// The java.exe of `tsjni launcher`. It runs the command in launcher.txt, in the folder above its own, with its own
// arguments after that. A batch file would hand them to a shell.

#include <windows.h>

#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

#include "platform/system.h"
#include "platform/windows/text.h"

namespace {

// A line with the format, and then one for each word.
std::vector<std::wstring> readCommand(const std::string& path) {
  std::ifstream file(tsjni::forOpening(path).c_str());
  std::vector<std::wstring> words;
  std::string line;
  if (!std::getline(file, line) || line != "tsjni-launcher 1") return words;
  while (std::getline(file, line)) words.push_back(tsjni::toWide(line));
  return words;
}

// As they were written, with the space before them.
const wchar_t* ownArguments() {
  const wchar_t* rest = GetCommandLineW();
  for (bool isQuoted = false; *rest != L'\0' && (isQuoted || *rest > L' '); rest++)
    isQuoted = isQuoted != (*rest == L'"');
  return rest;
}

// A tool that ends this process means the JVM.
void endChildrenWithThisProcess() {
  HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, GetCurrentProcess());
}

}  // namespace

int main() {
  const std::string path = tsjni::toUtf8(tsjni::fileOfModule(nullptr)) + R"(\..\..\launcher.txt)";
  const std::vector<std::wstring> words = readCommand(path);
  std::wstring line = tsjni::commandLineOf(words) + ownArguments();
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  PROCESS_INFORMATION child{};
  endChildrenWithThisProcess();
  // The child gets Ctrl-C too, and this waits for what it makes of that.
  SetConsoleCtrlHandler([](DWORD /*event*/) -> BOOL { return TRUE; }, TRUE);
  if (words.empty() || CreateProcessW(words[0].c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                                      &startup, &child) == 0) {
    static_cast<void>(std::fputs("tsjni: This launcher cannot start its Node. Run `tsjni launcher` again.\n", stderr));
    return 1;
  }
  DWORD status = 1;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return static_cast<int>(status);
}
