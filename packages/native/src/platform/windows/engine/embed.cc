// The engine is node.exe, marked as a library. Its C library and its static objects are set up by its own entry point
// alone, so that runs, on a thread. It gets a command line of tsjni's, and may change nothing of the process.

#include <node_api.h>
#include <windows.h>

#include <algorithm>
#include <atomic>
#include <cwchar>
#include <string>
#include <vector>

#include "platform/abi.h"
#include "platform/answer.h"
#include "platform/internals.h"
#include "platform/system.h"
#include "platform/windows/engine/addon_lookups.h"
#include "platform/windows/image.h"
#include "platform/windows/text.h"

namespace tsjni {
namespace {

// From the library's entry point. cli's official/windows.ts has put a jump to the program's there.
constexpr size_t kProgramEntry = 8;

struct Start {
  std::wstring program;
  std::wstring commandLine;
  std::atomic<bool> isOver{false};
  Answer failure;
};

// Never destroyed: Node lives as long as the process.
Start& start() {
  static auto* only = new Start();
  return *only;
}

int runProgram() { return reinterpret_cast<int (*)()>(Image(nodeModule()).entryPoint() + kProgramEntry)(); }

void endStart(const std::string& failure) {
  start().isOver = true;
  start().failure.give(failure.empty() ? "" : "Node.js did not start: " + failure);
}

wchar_t* WINAPI commandLineOfNode() { return start().commandLine.data(); }

// This becomes process.execPath, in workers too.
DWORD WINAPI fileForNode(HMODULE module, wchar_t* into, DWORD room) {
  if (module != nullptr || room == 0) return GetModuleFileNameW(module, into, room);
  const size_t size = start().program.copy(into, room - 1);
  into[size] = L'\0';
  return size < start().program.size() ? room : static_cast<DWORD>(size);
}

// The variable is meant for the machine's own Node, and could load any code.
DWORD WINAPI variableForNode(const wchar_t* name, wchar_t* into, DWORD room) {
  if (start().isOver || std::wcscmp(name, L"NODE_OPTIONS") != 0) return GetEnvironmentVariableW(name, into, room);
  SetLastError(ERROR_ENVVAR_NOT_FOUND);
  return 0;
}

// Node would keep Java's children from inheriting the standard streams.
BOOL WINAPI setHandleFlagsForNode(HANDLE handle, DWORD mask, DWORD flags) {
  return start().isOver ? SetHandleInformation(handle, mask, flags) : TRUE;
}

void WINAPI exitForNode(UINT status) {
  if (start().isOver) ExitProcess(status);
  endStart("it has printed the cause.");
  sleepForever();
}

// Ctrl-C, crashes and their dialogs stay HotSpot's. V8 has a vectored handler, which takes only WebAssembly's faults.
BOOL WINAPI ignoreHandler(PHANDLER_ROUTINE /*handler*/, BOOL /*isAdded*/) { return TRUE; }
LPTOP_LEVEL_EXCEPTION_FILTER WINAPI ignoreFilter(LPTOP_LEVEL_EXCEPTION_FILTER /*filter*/) { return nullptr; }
UINT WINAPI ignoreErrorMode(UINT /*mode*/) { return GetErrorMode(); }

constexpr Essential kProgramImports{"node-program-imports", "what this node.exe imports from Windows",
                                    "Node would take Java's command line for its own, and end the process"};

bool replaceProgramImports() {
  const Image node(nodeModule());
  // A Node that lacks one of these has no way to do the harm.
  node.replaceImports({{"SetHandleInformation", setHandleFlagsForNode},
                       {"SetConsoleCtrlHandler", ignoreHandler},
                       {"SetUnhandledExceptionFilter", ignoreFilter},
                       {"SetErrorMode", ignoreErrorMode}});
  return node.replaceImports({{"GetCommandLineW", commandLineOfNode},
                              {"GetModuleFileNameW", fileForNode},
                              {"GetEnvironmentVariableW", variableForNode},
                              {"ExitProcess", exitForNode}});
}

// The main script's way to say how its start went: with nothing, or with the failure.
napi_value reportStart(napi_env env, napi_callback_info info) {
  size_t size = 1;
  napi_value given = nullptr;
  napi_get_cb_info(env, info, &size, &given, nullptr, nullptr);
  std::string failure(4096, '\0');
  size = 0;
  napi_get_value_string_utf8(env, given, failure.data(), failure.size(), &size);
  endStart(failure.substr(0, size));
  if (size > 0) sleepForever();
  return nullptr;
}

}  // namespace
}  // namespace tsjni

const char* tsjni_start_node(int count, const char* const* arguments, const char* script) {
  using namespace tsjni;
  static std::string failure;
  std::wstring folder = toWide(script);
  std::ranges::replace(folder, L'/', L'\\');
  folder.erase(folder.rfind(L'\\') + 1);
  start().program = folder + L"node.exe";
  // embed/embed.cc has the reasons for V8's flags.
  std::vector<std::wstring> words{start().program, L"--no-minor-gc-task", L"--no-wasm-code-gc",
                                  L"--no-global-search-paths"};
  words.emplace_back(L"--no-turboshaft-loop-unrolling");
  for (int i = 1; i < count; i++) words.push_back(toWide(arguments[i]));
  words.insert(words.end(), {L"--require=" + folder + L"preload.cjs", folder + L"main.cjs"});
  start().commandLine = commandLineOf(words);

  if (Probes::run(kProgramImports.id, replaceProgramImports)) {
    redirectAddonLookups();
    if (!startThread("tsjni-loop", runProgram)) endStart("the system refused another thread");
  } else {
    endStart(kProgramImports.refusal(kUseKnownNode));
  }
  failure = start().failure.await();
  return failure.empty() ? nullptr : failure.c_str();
}

TSJNI_EXPORT void tsjni_embedding_internals(tsjni::InternalsVisitor visit, void* data) {
  tsjni::Probes::visit(visit, data);
}

int tsjni_node_main(int /*count*/, char** /*arguments*/) { return tsjni::runProgram(); }

TSJNI_EXPORT napi_value napi_register_module_v1(napi_env env, napi_value /*exports*/) {
  napi_value function = nullptr;
  napi_create_function(env, "reportStart", NAPI_AUTO_LENGTH, tsjni::reportStart, nullptr, &function);
  return function;
}
