#include "platform/system.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <utility>

#include "platform/posix/thread_name.h"

namespace tsjni {

void* openLibrary(const std::string& path) { return dlopen(path.c_str(), RTLD_NOW); }

std::string whyNotOpened() {
  const char* cause = dlerror();
  return cause == nullptr ? "The library could not be opened" : cause;
}

void* symbolIn(void* library, const char* name) { return library == nullptr ? nullptr : dlsym(library, name); }

void* symbolBeside(void* function, const char* name) {
  Dl_info found{};
  return dladdr(function, &found) == 0 ? nullptr : symbolIn(dlopen(found.dli_fname, RTLD_NOW | RTLD_NOLOAD), name);
}

void* symbolOfNode(const char* name) { return dlsym(RTLD_DEFAULT, name); }

bool startThread(const char* name, std::function<void()> body) {
  // The default follows `ulimit -s`, and V8 must be able to count on its stack.
  constexpr size_t kStack = size_t{8} << 20U;
  using Start = std::pair<const char*, std::function<void()>>;
  const auto run = [](void* data) -> void* {
    const std::unique_ptr<Start> start(static_cast<Start*>(data));
    nameThisThread(start->first);
    start->second();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStack);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  auto* start = new Start(name, std::move(body));
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run, start) == 0;
  pthread_attr_destroy(&attributes);
  if (!started) delete start;
  return started;
}

void sleepForever() {
  for (;;) pause();
}

void atThreadEnd(void (*callback)(void*), void* data) {
  static const pthread_key_t key = [&] {
    pthread_key_t created = 0;
    pthread_key_create(&created, callback);
    return created;
  }();
  pthread_setspecific(key, data);
}

size_t pageSize() { return static_cast<size_t>(sysconf(_SC_PAGESIZE)); }

void* allocatePages(size_t size) {
  void* pages = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return pages == MAP_FAILED ? nullptr : pages;
}

bool makeExecutable(void* pages, size_t size) {
  __builtin___clear_cache(static_cast<char*>(pages), static_cast<char*>(pages) + size);
  return mprotect(pages, size, PROT_READ | PROT_EXEC) == 0;
}

void exitNow(int status) {
  static_cast<void>(std::fflush(nullptr));
  _exit(status);
}

}  // namespace tsjni
