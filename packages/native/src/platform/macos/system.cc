#include "platform/system.h"

#include <malloc/malloc.h>
#include <pthread.h>

#include "platform/posix/thread_name.h"

namespace tsjni {

void nameThisThread(const char* name) { pthread_setname_np(name); }

uintptr_t lowestStackAddress() {
  return reinterpret_cast<uintptr_t>(pthread_get_stackaddr_np(pthread_self())) -
         pthread_get_stacksize_np(pthread_self());
}

size_t sizeOfAllocation(void* block) { return malloc_size(block); }

}  // namespace tsjni
