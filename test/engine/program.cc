// A program for the conversion. It has each kind of thread-local access that Node has, in the middle of other state.

#include <cstdint>
#include <mutex>
#include <thread>

extern "C" {
thread_local int64_t counter = 40;
bool exchange(size_t size, void* object, void* expected, void* desired, int, int) __asm__("__atomic_compare_exchange");
}

namespace {

// The first access of a thread allocates, and must leave the flags, the red zone and all registers as they were.
bool keepsState() {
  int64_t kept = 0;
  asm volatile(R"(
    movq $7, -8(%%rsp)
    .irp register, rax, rcx, rdx, rsi, rdi, r8, r9, r10, r11
      mov $1, %%\register
    .endr
    movq %%rax, %%xmm0
    mov $0x7fffffff, %%ebx
    add $1, %%ebx
    stc
    mov %%rax, %%fs:counter@tpoff
    jno 1f
    jnc 1f
    movq %%xmm0, %%rbx
    .irp register, rax, rcx, rdx, rsi, rdi, r8, r9, r10, r11
      add %%\register, %%rbx
    .endr
    add -8(%%rsp), %%rbx
    mov $counter@tpoff, %%rax
    mov %%fs:(%%rax), %%rcx
    add %%rcx, %%rbx
  1:)"
               : "=b"(kept)
               :
               : "rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11", "xmm0", "cc", "memory");
  return kept == 1 + 9 + 7 + 1;
}

#ifdef USES_GLIBC_THREAD
[[gnu::used]] void readSelf() { asm volatile("mov %fs:0x10, %rax"); }
#endif

}  // namespace

extern "C" int check() {
  bool kept = false;
  std::thread([&] { kept = keepsState() && keepsState(); }).join();
  std::once_flag once;
  std::call_once(once, [] { counter++; });
  int64_t expected = counter;
  int64_t desired = expected + 1;
  return kept && exchange(sizeof counter, &counter, &expected, &desired, 0, 0) ? static_cast<int>(counter) : 1;
}

int main() { return check(); }
