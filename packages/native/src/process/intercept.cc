#include "process/intercept.h"

#include "process/addons.h"
#include "process/children.h"
#include "process/imports.h"
#include "process/signals.h"

namespace tsjni {

void interceptNodeImports() {
  [[maybe_unused]] static const bool done = [] {
    replaceImports(nodeModule(), {{"dlopen", openForNode}, {"fork", forkForNode}, {"sigaction", setNodeSignalAction}});
    return true;
  }();
}

}  // namespace tsjni
