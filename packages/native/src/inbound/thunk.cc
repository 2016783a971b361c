#include "inbound/thunk.h"

#include <sys/mman.h>

#include <cstring>
#include <mutex>

#ifndef __x86_64__
#error "Thunks are written for x86-64 only."
#endif

// Entered with a Record in r10. Spills the argument registers, and returns the result in both result registers.
asm(R"(
  .pushsection .text
  .type tsjni_thunk_entry, @function
tsjni_thunk_entry:
  .cfi_startproc
  push %rbp
  .cfi_def_cfa_offset 16
  .cfi_offset %rbp, -16
  mov %rsp, %rbp
  .cfi_def_cfa_register %rbp
  sub $112, %rsp
  mov %rdi, 0(%rsp)
  mov %rsi, 8(%rsp)
  mov %rdx, 16(%rsp)
  mov %rcx, 24(%rsp)
  mov %r8, 32(%rsp)
  mov %r9, 40(%rsp)
  movq %xmm0, 48(%rsp)
  movq %xmm1, 56(%rsp)
  movq %xmm2, 64(%rsp)
  movq %xmm3, 72(%rsp)
  movq %xmm4, 80(%rsp)
  movq %xmm5, 88(%rsp)
  movq %xmm6, 96(%rsp)
  movq %xmm7, 104(%rsp)
  mov 0(%r10), %rdi
  mov %rsp, %rsi
  lea 16(%rbp), %rdx
  call *8(%r10)
  movq %rax, %xmm0
  leave
  .cfi_def_cfa %rsp, 8
  ret
  .cfi_endproc
  .size tsjni_thunk_entry, . - tsjni_thunk_entry
  .popsection
)");

extern "C" __attribute__((visibility("hidden"))) void tsjni_thunk_entry();

namespace tsjni {
namespace {

struct alignas(32) Record {
  void* data;
  ThunkTarget target;
  void (*entry)();
};

constexpr size_t kPage = 4096;
constexpr size_t kPerPage = kPage / sizeof(Record);

// A page of identical thunks, each of which finds its record one page further on. So no page is ever
// both writable and executable.
unsigned char* createPages() {
  // lea r10, [rip + 4089]; jmp [r10 + 16]
  constexpr std::array<unsigned char, 11> kCode{0x4C, 0x8D, 0x15, 0xF9, 0x0F, 0x00, 0x00, 0x41, 0xFF, 0x62, 0x10};
  void* memory = mmap(nullptr, 2 * kPage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) return nullptr;
  auto* pages = static_cast<unsigned char*>(memory);
  for (size_t i = 0; i < kPerPage; i++) std::memcpy(pages + (i * sizeof(Record)), kCode.data(), kCode.size());
  return mprotect(pages, kPage, PROT_READ | PROT_EXEC) == 0 ? pages : nullptr;
}

}  // namespace

void* createThunk(ThunkTarget target, void* data) {
  static std::mutex mutex;
  static unsigned char* pages = nullptr;
  static size_t used = 0;
  const std::lock_guard lock(mutex);
  if (pages == nullptr || used == kPerPage) {
    pages = createPages();
    used = 0;
  }
  if (pages == nullptr) return nullptr;
  unsigned char* code = pages + (used++ * sizeof(Record));
  *reinterpret_cast<Record*>(code + kPage) = {data, target, tsjni_thunk_entry};
  return code;
}

}  // namespace tsjni
