#include "platform/linux/functions.inc"

// The version that a function of glibc has had since before 2.28. This CPU's first was 2.17.
#define SINCE(version) GLIBC_2.17

.macro jump name
  b \name
.endm

// `bti c`, which marks the target of an indirect call, and does nothing on older CPUs.
.macro target
  hint 34
.endm

// All registers that a C function may change, but the flags: `stp` saves them above the frame's record, `ldp` restores.
.set ALL_REGISTERS, 688
.macro registers operation
  .irp n, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30
    .altmacro
    pair \operation, \n, %(\n + 1)
    .noaltmacro
  .endr
.endm

.macro pair operation, first, second
  \operation q\first, q\second, [sp, 176 + 16 * \first]
  .if \first <= 18
    \operation x\first, x\second, [sp, 16 + 8 * \first]
  .endif
.endm

// Calls a C function with x0 as it is, and changes no register but the one that is to hold the result.
.macro preserving callee, result
  sub sp, sp, ALL_REGISTERS
  .cfi_adjust_cfa_offset ALL_REGISTERS
  stp x29, x30, [sp]
  .cfi_rel_offset x29, 0
  .cfi_rel_offset x30, 8
  mov x29, sp
  registers stp
  mrs x19, nzcv
  bl \callee
  msr nzcv, x19
  str x0, [sp, 16 + 8 * \result]
  registers ldp
  ldp x29, x30, [sp]
  .cfi_restore x29
  .cfi_restore x30
  add sp, sp, ALL_REGISTERS
  .cfi_adjust_cfa_offset -ALL_REGISTERS
.endm
