#pragma once

#include <string_view>

namespace tsjni {

// Makes the library or program that holds `address` call this function in place of the one that it imports. The name
// has Mach-O's underscore. All other code is left as it is. False if there is no such import.
bool replaceImport(const void* address, std::string_view name, void* replacement);

}  // namespace tsjni
