#include "platform/linux/process/children.h"

#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstdint>

#include "platform/linux/process/imports.h"
#include "platform/posix/signals.h"

namespace tsjni {
namespace {

constexpr int kFirstOwn = 3;

// Runs between fork and exec, where only system calls are safe. libuv then clears the flag of those that it passes on.
void closeAllOnExec() {
  constexpr unsigned kOnExec = 4;  // CLOSE_RANGE_CLOEXEC, from Linux 5.11 on
  if (syscall(SYS_close_range, kFirstOwn, ~0U, kOnExec) == 0) return;
  const int folder = open("/proc/self/fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  alignas(dirent64) std::array<char, 2048> entries{};
  for (ssize_t size = 0; (size = getdents64(folder, entries.data(), entries.size())) > 0;) {
    for (ssize_t at = 0; at < size; at += reinterpret_cast<const dirent64*>(&entries[at])->d_reclen) {
      int descriptor = 0;
      for (const char* digit = reinterpret_cast<const dirent64*>(&entries[at])->d_name; *digit >= '0'; digit++) {
        descriptor = (10 * descriptor) + (*digit - '0');
      }
      if (descriptor >= kFirstOwn) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
  }
}

// The child stays for libuv to collect.
void* awaitExit(void* child) {
  pthread_setname_np(pthread_self(), "tsjni-child");
  siginfo_t ignored;
  while (waitid(P_PID, std::bit_cast<uintptr_t>(child), &ignored, WEXITED | WNOWAIT) != 0 && errno == EINTR) continue;
  tellNodeOfChildExit();
  return nullptr;
}

// False if the system refuses another thread.
bool watch(pid_t child) {
  constexpr size_t kStack = size_t{256} * 1024;
  sigset_t all;
  sigfillset(&all);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStack);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  // libuv's handler takes a lock that no other handler may find taken on its thread, which inherits this mask.
  sigset_t own;
  pthread_sigmask(SIG_SETMASK, &all, &own);
  pthread_t thread{};
  const int failure =
      pthread_create(&thread, &attributes, awaitExit, std::bit_cast<void*>(static_cast<uintptr_t>(child)));
  pthread_sigmask(SIG_SETMASK, &own, nullptr);
  pthread_attr_destroy(&attributes);
  return failure == 0;
}

}  // namespace

pid_t forkForNode() {
  static auto* const real = original<decltype(fork)>("fork");
  const pid_t child = real();
  if (child == 0) closeAllOnExec();
  if (child <= 0 || watch(child)) return child;
  // Nobody would ever learn of its end, so this counts as the failure to start it.
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  errno = EAGAIN;
  return -1;
}

}  // namespace tsjni
