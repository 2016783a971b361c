#pragma once

namespace tsjni {

// dlopen's flags are bits in a signed int.
inline int withFlag(int flags, unsigned flag) { return static_cast<int>(static_cast<unsigned>(flags) | flag); }
inline int withoutFlag(int flags, unsigned flag) { return static_cast<int>(static_cast<unsigned>(flags) & ~flag); }
inline bool hasFlag(int flags, unsigned flag) { return (static_cast<unsigned>(flags) & flag) != 0; }

}  // namespace tsjni
