// What the headers of a recent system make our code import, and glibc 2.28 or GCC 8's libstdc++ lacks. With these and
// versions.S, our files run wherever the official Node does. Each name is an assembler label, because the headers
// declare these as the system's.

#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <chrono>
#include <ctime>
#include <new>

namespace tsjni::oldest {

int stat(const char* path, void* status) __asm__("stat");
int fstat(int file, void* status) __asm__("fstat");
pid_t gettid() __asm__("gettid");
ssize_t getdents(int folder, void* entries, size_t size) __asm__("getdents64");
int clockWait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock,
              const timespec* until) __asm__("pthread_cond_clockwait");
[[noreturn]] void throwBadLength() __asm__("_ZSt28__throw_bad_array_new_lengthv");
bool isMakeSharedTag(const void* type) __asm__("_ZNSt19_Sp_make_shared_tag5_S_eqERKSt9type_info");
// Counts of shared pointers are then always atomic. A process with a JVM has threads anyway.
char isSingleThreaded __asm__("__libc_single_threaded") = 0;

// On both CPUs, the kernel's structures are glibc's.
int stat(const char* path, void* status) {
  return static_cast<int>(syscall(SYS_newfstatat, AT_FDCWD, path, status, 0));
}
int fstat(int file, void* status) { return static_cast<int>(syscall(SYS_fstat, file, status)); }
pid_t gettid() { return static_cast<pid_t>(syscall(SYS_gettid)); }
ssize_t getdents(int folder, void* entries, size_t size) { return syscall(SYS_getdents64, folder, entries, size); }

// Before glibc 2.30, a wait can follow only the clock that may be set.
int clockWait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock, const timespec* until) {
  static auto* const real = reinterpret_cast<decltype(&clockWait)>(dlsym(RTLD_DEFAULT, "pthread_cond_clockwait"));
  if (real != nullptr) return real(condition, mutex, clock, until);
  using std::chrono::nanoseconds, std::chrono::seconds;
  timespec now{};
  clock_gettime(clock, &now);
  const nanoseconds end = std::chrono::system_clock::now().time_since_epoch() + seconds(until->tv_sec - now.tv_sec) +
                          nanoseconds(until->tv_nsec - now.tv_nsec);
  const timespec wallTime{end / seconds(1), (end % seconds(1)).count()};
  return pthread_cond_timedwait(condition, mutex, &wallTime);
}

void throwBadLength() { throw std::bad_array_new_length(); }

// Only code from before GCC 9 asks a shared pointer in a way that leads here.
bool isMakeSharedTag(const void* /*type*/) { return false; }

}  // namespace tsjni::oldest
