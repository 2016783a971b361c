// The `node` command, made of the engine beside it. It is process.execPath, so child_process.fork needs no Node.

#include <cstdio>
#include <string>
#include <vector>

#include "platform/abi.h"
#include "platform/loading.h"
#include "platform/system.h"
#include "stub/engine_files.h"

int main(int count, char** arguments) {
  std::string failure;
  const std::string program = tsjni::pathOfThisProgram();
  const auto paths = tsjni::listEngineFiles(program.substr(0, program.rfind('/')), failure);
  // This process is Node's, and addons look for Node's symbols among the global ones.
  void* embedding = tsjni::openGlobally(paths);
  if (embedding == nullptr) {
    static_cast<void>(std::fprintf(stderr, "%s\n", (paths.empty() ? failure : tsjni::describeOpenFailure()).c_str()));
    return 1;
  }
  const auto run = reinterpret_cast<decltype(&tsjni_node_main)>(tsjni::symbolIn(embedding, "tsjni_node_main"));
  std::vector<char*> words = tsjni::argumentsOfNode(program, count, arguments);
  words.push_back(nullptr);
  return run(static_cast<int>(words.size()) - 1, words.data());
}
