// Describes all of the process that another JNI library can see, one `name=value` a line.

#include <jni.h>
#include <windows.h>

#include <array>
#include <cstring>
#include <sstream>

extern "C" __declspec(dllexport) jstring Java_hard_Sharing_processState(JNIEnv* java, jclass /*type*/) {
  std::ostringstream out;
  LPTOP_LEVEL_EXCEPTION_FILTER filter = SetUnhandledExceptionFilter(nullptr);
  SetUnhandledExceptionFilter(filter);
  out << "filter=" << reinterpret_cast<void*>(filter) << "\nerror mode=" << GetErrorMode() << '\n';
  for (const DWORD stream : {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) {
    DWORD flags = 0;
    GetHandleInformation(GetStdHandle(stream), &flags);
    out << "stream " << stream << '=' << GetStdHandle(stream) << ' ' << flags << '\n';
  }
  std::array<char, MAX_PATH> text{};
  GetCurrentDirectoryA(text.size(), text.data());
  out << "directory=" << text.data() << '\n';
  GetDllDirectoryA(text.size(), text.data());
  out << "libraries=" << text.data() << "\ncommand=" << GetCommandLineA() << '\n';
  for (const char* variable = GetEnvironmentStringsA(); *variable != '\0'; variable += std::strlen(variable) + 1)
    out << "variable " << variable << '\n';
  return java->NewStringUTF(out.str().c_str());
}
