// What the assembly of both CPUs shares.

.macro function name
  .text
  .p2align 4
  .globl \name
  .type \name, %function
\name:
  .cfi_startproc
.endm

.macro private name
  .hidden \name
.endm

.macro end name
  .cfi_endproc
  .size \name, . - \name
.endm

// Without this section, the linker would make every thread's stack executable.
.section .note.GNU-stack, "", %progbits
