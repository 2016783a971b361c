// Entered with a Record in r10. Spills the argument registers, and returns the result in both result registers.
// The unwind data lets exception handlers, debuggers and profilers get past this frame.
  .text
  .p2align 4
  .globl tsjni_thunk_entry
  .seh_proc tsjni_thunk_entry
tsjni_thunk_entry:
  // The caller has left a word for each of these, right below its other arguments.
  mov %rcx, 8(%rsp)
  mov %rdx, 16(%rsp)
  mov %r8, 24(%rsp)
  mov %r9, 32(%rsp)
  sub $72, %rsp
  .seh_stackalloc 72
  .seh_endprologue
  .irp n, 0, 1, 2, 3
    movq %xmm\n, 32 + 8 * \n(%rsp)
  .endr
  mov 0(%r10), %rcx
  lea 32(%rsp), %rdx
  lea 80(%rsp), %r8
  call *8(%r10)
  movq %rax, %xmm0
  add $72, %rsp
  ret
  .seh_endproc
