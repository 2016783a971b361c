#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/internals.h"

namespace tsjni {

// In Node 24, each thread that first uses the trusted certificates adds the same cleanup hook, and Node aborts on the
// second. A thread-local flag says that the hook is there. This finds it on a thread that has added the hook, beside
// the variable that points to the certificates, and sets it on another. In other Nodes it finds nothing.
class TrustFlags {
 public:
  // Null unless this Node has the hook, and its flag is out of reach.
  static const Essential* missingIn(uint32_t nodeMajor);

  // Takes the node::Environment of the calling thread.
  explicit TrustFlags(void* environment);

  void setOnThisThread() const;

 private:
  std::vector<size_t> offsets_;
};

}  // namespace tsjni
