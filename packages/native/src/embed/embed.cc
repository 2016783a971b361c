#include <node.h>

#include <algorithm>
#include <array>
#include <string>
#include <tuple>
#include <vector>

#include "platform/abi.h"
#include "platform/anchor.h"
#include "platform/answer.h"
#include "platform/internals.h"
#include "platform/system.h"
#if NODE_MAJOR_VERSION == 22
#include "platform/linux/engine/snapshot_file.h"
#endif

namespace {

// These two must not appear in process.argv, where scripts would take them for their own.
constexpr const char* kMainScript = R"(
  const [file, origin] = process.argv.splice(-2);
  try {
    require("module").createRequire(file)(file).start(origin === "snapshot");
  } catch (error) {
    globalThis.failure = String(error?.stack ?? error);
  }
)";

constexpr tsjni::Essential kKeptWasmCode{"v8-wasm-gc-flag", "this V8's flag for keeping WebAssembly code",
                                         "V8 would abort when it collects such code"};

struct Start {
  std::vector<std::string> arguments;
  std::string script;
  tsjni::Answer failure;
};

std::string joined(const std::vector<std::string>& errors) {
  std::string text = "Node.js did not start:";
  for (const std::string& error : errors) text += " " + error;
  return text;
}

// Node calls this before the script of each worker thread, with its own `require`.
void preload(const std::string& script, v8::Local<v8::Value> require) {
  constexpr const char* kLoader = "(require, file) => require('module').createRequire(file)(file)";
  v8::Isolate* isolate = v8::Isolate::GetCurrent();
  const v8::Local<v8::Context> context = isolate->GetCurrentContext();
  const auto textOf = [&](const char* text) { return v8::String::NewFromUtf8(isolate, text).ToLocalChecked(); };
  std::array<v8::Local<v8::Value>, 2> arguments{require, textOf(script.c_str())};
  v8::Local<v8::Script> compiled;
  v8::Local<v8::Value> loader;
  if (!v8::Script::Compile(context, textOf(kLoader)).ToLocal(&compiled) || !compiled->Run(context).ToLocal(&loader))
    return;
  std::ignore = loader.As<v8::Function>()->Call(context, loader, arguments.size(), arguments.data());
}

v8::MaybeLocal<v8::Value> load(node::Environment* main, [[maybe_unused]] const std::string& script) {
#if NODE_VERSION_AT_LEAST(20, 13, 0)
  const auto inWorkers = [main, file = script.substr(0, script.rfind('/')) + "/preload.cjs"](
                             node::Environment* environment, v8::Local<v8::Value> /*process*/,
                             v8::Local<v8::Value> require) {
    if (environment != main) preload(file, require);
  };
  return node::LoadEnvironment(main, kMainScript, inWorkers);
#else
  return node::LoadEnvironment(main, kMainScript);
#endif
}

std::string runMainScript(node::CommonEnvironmentSetup& setup, const std::string& script) {
  v8::Isolate* isolate = setup.isolate();
  if (load(setup.env(), script).IsEmpty()) return joined({"its main script was stopped"});
  const v8::Local<v8::Value> failure = setup.context()
                                           ->Global()
                                           ->Get(setup.context(), v8::String::NewFromUtf8Literal(isolate, "failure"))
                                           .ToLocalChecked();
  return failure->IsString() ? joined({*v8::String::Utf8Value(isolate, failure)}) : "";
}

#if NODE_MAJOR_VERSION >= 22
// Node's heap as it is after its bootstrap. Null if there is none.
const node::EmbedderSnapshotData* findSnapshot([[maybe_unused]] const std::string& script) {
#ifdef TSJNI_OFFICIAL_NODE
  return node::EmbedderSnapshotData::BuiltinSnapshotData().release();
#elif NODE_MAJOR_VERSION == 22
  return tsjni::readSnapshot(script.substr(0, script.rfind('/')) + "/node.snapshot");
#else
  return nullptr;
#endif
}
#endif

std::unique_ptr<node::CommonEnvironmentSetup> createEnvironment(node::MultiIsolatePlatform* platform,
                                                                const node::InitializationResult& process,
                                                                const std::string& script,
                                                                std::vector<std::string>& errors) {
  // The first becomes process.argv0, which no script can change.
  std::vector<std::string> arguments{script.substr(0, script.rfind('/')) + "/node", script, "bootstrap"};
  uint64_t bits = node::EnvironmentFlags::kOwnsProcessState | node::EnvironmentFlags::kOwnsInspector |
                  node::EnvironmentFlags::kNoGlobalSearchPaths;
#if NODE_MAJOR_VERSION >= 22
  bits |= node::EnvironmentFlags::kNoStartDebugSignalHandler;
#endif
  const auto flags = static_cast<node::EnvironmentFlags::Flags>(bits);
#if NODE_MAJOR_VERSION >= 22
  const bool wanted = std::ranges::count(process.exec_args(), "--no-node-snapshot") == 0;
  const auto* snapshot = wanted ? findSnapshot(script) : nullptr;
  if (snapshot != nullptr && tsjni::Probes::fastPath("fast-start-snapshot")) {
    arguments.back() = "snapshot";
    return node::CommonEnvironmentSetup::CreateFromSnapshot(platform, &errors, snapshot, arguments, process.exec_args(),
                                                            flags);
  }
#endif
  return node::CommonEnvironmentSetup::Create(platform, &errors, arguments, process.exec_args(), flags);
}

// False if this V8 has no such flag: it takes those that it knows out of a command line.
bool setV8Flag(std::string flag) {
  std::string program = "node";
  std::array<char*, 2> words{program.data(), flag.data()};
  int count = words.size();
  v8::V8::SetFlagsFromCommandLine(&count, words.data(), true);
  return count == 1;
}

// Nothing here is ever torn down: Node lives as long as the process.
void run(Start& start) {
  using namespace node::ProcessInitializationFlags;
#if NODE_MAJOR_VERSION >= 22
  // V8 would post its minor collections to the loop, and each would then cost the callers two changes of thread.
  tsjni::Probes::run("v8-minor-gc-flag", [] { return setV8Flag("--no-minor-gc-task"); });
#endif
#if NODE_MAJOR_VERSION >= 24
  // The pass that unrolls loops also takes the look for interrupts out of short ones. If a short loop has none, as the
  // one in `new Array(1000)`, it takes the next that it finds, which can be that of an endless loop around it.
  tsjni::Probes::run("v8-unrolling-flag", [] { return setV8Flag("--no-turboshaft-loop-unrolling"); });
#endif
  // HotSpot needs its signal handlers, and the standard streams and limits belong to the Java application.
  const auto process = node::InitializeOncePerProcess(
      start.arguments,
      {kNoDefaultSignalHandling, kNoStdioInitialization, kEnableStdioInheritance, kNoAdjustResourceLimits,
       kNoInitializeV8, kNoInitializeNodeV8Platform, kDisableNodeOptionsEnv, kNoPrintHelpOrVersionOutput});
  if (process->early_return()) return start.failure.give(joined(process->errors()));
  node::MultiIsolatePlatform* platform = node::MultiIsolatePlatform::Create(4).release();
  // The runtime would set this later, and V8 would then refuse the compiled code in the snapshot.
  if (!tsjni::Probes::run(kKeptWasmCode.id, [] { return setV8Flag("--no-wasm-code-gc"); }))
    return start.failure.give(joined({kKeptWasmCode.refusal(tsjni::kUseKnownNode)}));
  v8::V8::InitializePlatform(platform);
  v8::V8::Initialize();

  std::vector<std::string> errors;
  node::CommonEnvironmentSetup* setup = createEnvironment(platform, *process, start.script, errors).release();
  if (setup == nullptr) return start.failure.give(joined(errors));

  const v8::Locker locker(setup->isolate());
  const v8::Isolate::Scope isolateScope(setup->isolate());
  const v8::HandleScope handleScope(setup->isolate());
  const v8::Context::Scope contextScope(setup->context());
  const std::string failure = runMainScript(*setup, start.script);
  start.failure.give(failure);
  // The runtime keeps the loop alive. It ends early only when JavaScript was stopped in the middle of a callback.
  while (failure.empty()) std::ignore = node::SpinEventLoop(setup->env());
}

}  // namespace

const char* tsjni_start_node(int count, const char* const* arguments, const char* script) {
  static Start start;
  static std::string failure;
  start.arguments.assign(arguments, arguments + count);
  if (tsjni::isAnchored(script))
    start.arguments.insert(start.arguments.end(), tsjni::kKeepPaths.begin(), tsjni::kKeepPaths.end());
  start.script = script;
  const bool started = tsjni::startThread("tsjni-loop", [] { run(start); });
  failure = started ? start.failure.await() : joined({"the system refused another thread"});
  return failure.empty() ? nullptr : failure.c_str();
}

int tsjni_node_main(int count, char** arguments) { return node::Start(count, arguments); }
