// The `node` command, made of the engine beside it. It is process.execPath, so child_process.fork needs no Node.

#include <dlfcn.h>

#include <filesystem>
#include <iostream>
#include <system_error>

#include "host/abi.h"
#include "stub/engine_files.h"

int main(int count, char** arguments) {
  std::error_code ignored;
  std::string failure;
  const auto paths =
      tsjni::listEngineFiles(std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path(), failure);
  // This process is Node's, and addons look for Node's symbols among the global ones.
  void* embedding = tsjni::openGlobally(paths);
  if (embedding == nullptr) {
    std::cerr << (paths.empty() ? failure : tsjni::describeOpenFailure()) << '\n';
    return 1;
  }
  return reinterpret_cast<decltype(&tsjni_node_main)>(dlsym(embedding, "tsjni_node_main"))(count, arguments);
}
