#pragma once

#include <string>
#include <vector>

// How a library's stub and the `node` command find and open the engine.
namespace tsjni {

// The stub's own file, or the running program's, without symbolic links unless it is anchored.
std::string pathOfThisLibrary();
std::string pathOfThisProgram();

// Empty if there is no such link.
std::string targetOfLink(const std::string& path);

// What Java has given to System.loadLibrary, if it has found a file of this name. Else empty.
std::string libraryNameOf(const std::string& file);

// The platform that this code is for, as --target spells it.
const char* thisTarget();
// Whether a library that starts with these bytes is for it.
bool isForThisTarget(const std::string& head);

// tsjni.node, whoever has loaded it: another stub, or a Node that launched this JVM. Null if nobody has.
void* loadedAddon();

// Both open libraries of which each needs those before it, and give the last. Null if that fails.
// The first keeps their symbols from all other code, where the system allows.
void* openPrivately(const std::vector<std::string>& paths);
void* openGlobally(const std::vector<std::string>& paths);

}  // namespace tsjni
