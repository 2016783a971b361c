// relay.exe EVENTS PROGRAM ARGUMENT... runs a program under Wine with the pipes that it would have on Windows, since
// Node cannot use those of Unix. A digit that is written to the file EVENTS is sent to it as that console event.

#include <windows.h>

#include <array>
#include <bit>
#include <fstream>
#include <string>
#include <thread>

namespace {

void pump(HANDLE from, HANDLE to, bool isFromUnix) {
  std::array<char, 16384> bytes{};
  DWORD count = 0;
  while (ReadFile(from, bytes.data(), bytes.size(), &count, nullptr) != 0) {
    if (count == 0 && isFromUnix) break;
    for (DWORD done = 0, written = 0; done < count; done += written) {
      if (WriteFile(to, &bytes[done], count - done, &written, nullptr) == 0) return;
    }
  }
  CloseHandle(to);
}

// Gives the child's end.
HANDLE relay(DWORD stream, std::thread& pumping) {
  HANDLE readEnd = nullptr;
  HANDLE writeEnd = nullptr;
  CreatePipe(&readEnd, &writeEnd, nullptr, 65536);
  HANDLE own = GetStdHandle(stream);
  const bool isInput = stream == STD_INPUT_HANDLE;
  pumping = isInput ? std::thread(pump, own, writeEnd, true) : std::thread(pump, readEnd, own, false);
  SetHandleInformation(own, HANDLE_FLAG_INHERIT, 0);
  SetHandleInformation(isInput ? readEnd : writeEnd, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return isInput ? readEnd : writeEnd;
}

// A console starts this thread in each of its processes.
void sendEvents(const char* file, HANDLE process) {
  auto* routine = reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "CtrlRoutine"));
  for (size_t sent = 0; WaitForSingleObject(process, 50) == WAIT_TIMEOUT;) {
    std::string events;
    std::ifstream(file) >> events;
    for (; sent < events.size(); sent++) {
      CreateRemoteThread(process, nullptr, 0, reinterpret_cast<LPTHREAD_START_ROUTINE>(routine),
                         std::bit_cast<void*>(static_cast<uintptr_t>(events[sent] - '0')), 0, nullptr);
    }
  }
}

wchar_t* afterWord(wchar_t* line) {
  for (bool isQuoted = false; *line != L'\0' && (isQuoted || *line != L' '); line++)
    isQuoted = isQuoted != (*line == L'"');
  return *line == L' ' ? line + 1 : line;
}

}  // namespace

int main(int /*count*/, char** arguments) {
  HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);

  std::array<std::thread, 3> pumps;
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = relay(STD_INPUT_HANDLE, pumps[0]);
  startup.hStdOutput = relay(STD_OUTPUT_HANDLE, pumps[1]);
  startup.hStdError = relay(STD_ERROR_HANDLE, pumps[2]);
  PROCESS_INFORMATION child{};
  DWORD status = 127;
  if (CreateProcessW(nullptr, afterWord(afterWord(GetCommandLineW())), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                     &startup, &child) != 0) {
    AssignProcessToJobObject(job, child.hProcess);
    sendEvents(arguments[1], child.hProcess);
    GetExitCodeProcess(child.hProcess, &status);
  }
  TerminateJobObject(job, 1);
  CloseHandle(startup.hStdOutput);
  CloseHandle(startup.hStdError);
  pumps[1].join();
  pumps[2].join();
  // Unix keeps only the last byte, which a crash's code might have as zero.
  ExitProcess(status > 255 ? 255 : status);
}
