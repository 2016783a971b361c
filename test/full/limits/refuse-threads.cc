// For LD_PRELOAD. While the file that REFUSE_THREADS_WHILE names exists, no thread starts, as at a container's
// pids.max.

#include <dlfcn.h>
#include <sys/types.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*), void* data) {
  static auto* const real = reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"));
  const char* sign = std::getenv("REFUSE_THREADS_WHILE");
  return sign != nullptr && access(sign, F_OK) == 0 ? EAGAIN : real(thread, attributes, run, data);
}
