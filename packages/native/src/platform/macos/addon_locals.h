#pragma once

namespace tsjni {

// linux/addon_locals.h says what this is for. On macOS, an addon's thread-local variables stay with each thread.
class AddonLocals {
 public:
  void adoptLoadedAddons() {}
  void enter() {}
  void leave() {}
  static void beforeThreadEnd() {}
};

}  // namespace tsjni
