#include "platform/system.h"

#include <malloc.h>
#include <pthread.h>

#include "platform/posix/thread_name.h"

namespace tsjni {

void nameThisThread(const char* name) { pthread_setname_np(pthread_self(), name); }

uintptr_t lowestStackAddress() {
  pthread_attr_t attributes;
  void* lowest = nullptr;
  size_t size = 0;
  pthread_getattr_np(pthread_self(), &attributes);
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<uintptr_t>(lowest);
}

size_t sizeOfAllocation(void* block) { return malloc_usable_size(block); }

}  // namespace tsjni
