#include "cpu.inc"

// Gives the engine's thread pointer in rax. It is called between any two instructions, so all else stays as it is, the
// flags too, and the stack need not be aligned. See engine/shim.cc.
function tsjni_tls_base
  push %rcx
  .cfi_adjust_cfa_offset 8
  lahf
  seto %al
  push %rax
  .cfi_adjust_cfa_offset 8
  mov %fs:8, %rcx
  mov (%rcx), %rax
  cmp tsjni_shortcut(%rip), %rax
  jb 2f
  add tsjni_shortcut + 8(%rip), %rcx
  mov (%rcx), %rcx
  // -1 says that this thread has no block yet.
  cmp $-1, %rcx
  je 2f
  add tsjni_shortcut + 16(%rip), %rcx
1:
  .cfi_remember_state
  pop %rax
  .cfi_adjust_cfa_offset -8
  // This overflows if the flag was set.
  add $127, %al
  sahf
  mov %rcx, %rax
  pop %rcx
  .cfi_adjust_cfa_offset -8
  ret
2:
  .cfi_restore_state
  push %rbp
  .cfi_adjust_cfa_offset 8
  .cfi_rel_offset %rbp, 0
  mov %rsp, %rbp
  .cfi_def_cfa_register %rbp
  .irp register, rdx, rsi, rdi, r8, r9, r10, r11
    push %\register
  .endr
  // No function of the engine has both a thread-local variable and wider registers than these. The audit checks that.
  sub $512, %rsp
  and $-16, %rsp
  fxsave64 (%rsp)
  mov 24(%rbp), %rdi
  call tsjni_find_tls_base
  mov %rax, %rcx
  fxrstor64 (%rsp)
  lea -56(%rbp), %rsp
  .irp register, r11, r10, r9, r8, rdi, rsi, rdx, rbp
    pop %\register
  .endr
  .cfi_def_cfa %rsp, 24
  .cfi_restore %rbp
  jmp 1b
end tsjni_tls_base

function tsjni_module_table
  .hidden tsjni_module_table
  mov %fs:8, %rax
  ret
end tsjni_module_table
