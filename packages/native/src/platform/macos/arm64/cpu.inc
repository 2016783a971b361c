// Mach-O's spelling of what linux/functions.inc has.

.macro function name
  .text
  .p2align 4
  .globl _\name
_\name:
  .cfi_startproc
.endm

.macro private name
  .private_extern _\name
.endm

.macro end name
  .cfi_endproc
.endm

// macOS does not check the targets of indirect calls in plain ARM64 code.
.macro target
.endm
