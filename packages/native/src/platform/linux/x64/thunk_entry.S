#include "cpu.inc"

// Entered with a Record in r10. Spills the argument registers, and returns the result in both result registers.
function tsjni_thunk_entry
  .hidden tsjni_thunk_entry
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
  .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    movq %xmm\n, 48 + 8 * \n(%rsp)
  .endr
  mov 0(%r10), %rdi
  mov %rsp, %rsi
  lea 16(%rbp), %rdx
  call *8(%r10)
  movq %rax, %xmm0
  leave
  .cfi_def_cfa %rsp, 8
  ret
end tsjni_thunk_entry
