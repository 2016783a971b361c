#pragma once

namespace tsjni {

// Prebuilt addons look for Node's functions in the program, which is java.exe here. From now on they find the engine's.
void redirectAddonLookups();

}  // namespace tsjni
