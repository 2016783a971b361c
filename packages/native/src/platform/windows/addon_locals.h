#pragma once

#include <cstddef>
#include <vector>

#include "platform/allocator_words.h"

namespace tsjni {

// One isolate's thread-local variables of all addons. linux/addon_locals.h says why. Here code finds a module's
// variables through a table of its thread, so the thread that holds the lock gets other entries in that.
class AddonLocals {
 public:
  // For the isolate's own thread, which may have used addons already. Their variables are the isolate's from now on.
  void adoptLoadedAddons();
  // For the thread that holds the lock, when Node has opened a library, and has not called it yet.
  void addLoaded(void* library);

  // Called after the lock is taken, and before it is given up.
  void enter() {
    for (Block& block : blocks_) putIn(block);
  }
  void leave() {
    for (Block& block : blocks_) takeOut(block);
  }

  // For each thread that has used an isolate.
  static void beforeThreadEnd();

  struct Layout;

 private:
  struct Block {
    Layout* layout;
    std::byte* data;
    // The entry that `data` has displaced. Null while it has not.
    std::byte* own;
    AllocatorLoan loan;
  };

  // Null unless the library is an addon with such variables that this isolate does not have yet.
  Layout* newLayoutOf(void* library) const;
  static void putIn(Block& block);
  static void takeOut(Block& block);

  std::vector<Block> blocks_;
};

}  // namespace tsjni
