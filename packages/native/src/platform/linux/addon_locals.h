#pragma once

#include <cstddef>
#include <vector>

#include "platform/allocator_words.h"

namespace tsjni {

// An addon takes its thread for its isolate, and keeps its classes and references in thread-local variables: all that
// napi-rs builds does. Here many threads run one isolate. So an addon's variables are kept per isolate, and the thread
// that holds the lock is given those. The addon's own threads keep theirs.
//
// One isolate's variables of all addons. It is guarded by the lock.
class AddonLocals {
 public:
  // For the isolate's own thread, which may have used addons already. Their variables are the isolate's from now on.
  void adoptLoadedAddons();

  // Where the variables of the module with this TLS id are. Null if they are not shared.
  std::byte* blockOf(size_t module);
  bool holds(const void* address) const;
  // Called after the lock is taken, and before it is given up. Here an addon asks for its block at each use.
  void enter() {}
  void leave() {
    if (isBorrowed_) giveBack();
  }

  // Here the addons' hooks on a thread's end are taken away as they are set.
  static void beforeThreadEnd() {}

  struct Layout;

 private:
  struct Block {
    size_t module;
    // Both are null for a module that is not shared.
    Layout* layout;
    std::byte* data;
    AllocatorLoan loan;
  };

  Block& add(size_t module, std::byte* data);
  void giveBack();

  std::vector<Block> blocks_;
  bool isBorrowed_ = false;
};

}  // namespace tsjni
