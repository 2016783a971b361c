#pragma once

#include <cstdint>
#include <string>
#include <vector>

// How a library's stub and the `node` command find and open the engine.
namespace tsjni {

// The stub's own file, or the running program's, without symbolic links unless it is anchored. All paths have slashes.
std::string pathOfThisLibrary();
std::string pathOfThisProgram();

// Where the link that the Java loader has left at this path wants the stub to go. Empty if the path itself will do.
std::string redirectionAt(const std::string& path);

// Both take the first bytes of a library.
bool isForThisTarget(const std::string& head);
// Its size as it was built. A signature that was added since does not count.
int64_t sizeAsBuilt(const std::string& head, int64_t size);

// tsjni.node, whoever has loaded it: another stub, or a Node that launched this JVM. Null if nobody has.
void* loadedAddon();

// Both open libraries of which each needs those before it, and give the last. Null if that fails.
// The first keeps their symbols from all other code, where the system allows.
void* openPrivately(const std::vector<std::string>& paths);
void* openGlobally(const std::vector<std::string>& paths);

// The arguments with which the `node` command calls its embedding. The result lasts as long as the process.
std::vector<char*> argumentsOfNode(const std::string& program, int count, char** given);

}  // namespace tsjni
