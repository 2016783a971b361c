// The `node` command, made of the engine beside it. It is process.execPath, so child_process.fork needs no Node.

#include <cstdio>
#include <string>
#include <vector>

#include "host/abi.h"
#include "platform/anchor.h"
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
  if (!tsjni::isAnchored(program)) return run(count, arguments);
  std::vector<std::string> words(arguments, arguments + count);
  words.insert(words.begin() + 1, tsjni::kKeepPaths.begin(), tsjni::kKeepPaths.end());
  // libuv takes the arguments to follow each other in memory.
  std::string block;
  for (const std::string& word : words) block.append(word).push_back('\0');
  std::vector<char*> pointers;
  for (size_t at = 0; at < block.size(); at = block.find('\0', at) + 1) pointers.push_back(&block[at]);
  pointers.push_back(nullptr);
  return run(static_cast<int>(words.size()), pointers.data());
}
