#include "cpu.inc"

// Entered with a Record in x17. Spills the argument registers, and returns the result in both result registers.
function tsjni_thunk_entry
  private tsjni_thunk_entry
  target
  .set FRAME, 16 + 16 * 8
  sub sp, sp, FRAME
  .cfi_def_cfa_offset FRAME
  stp x29, x30, [sp]
  .cfi_rel_offset x29, 0
  .cfi_rel_offset x30, 8
  mov x29, sp
  .irp n, 0, 1, 2, 3, 4, 5, 6, 7
    str x\n, [sp, 16 + 8 * \n]
    str d\n, [sp, 80 + 8 * \n]
  .endr
  ldr x0, [x17]
  add x1, sp, 16
  add x2, sp, FRAME
  ldr x3, [x17, 8]
  blr x3
  fmov d0, x0
  ldp x29, x30, [sp]
  .cfi_restore x29
  .cfi_restore x30
  add sp, sp, FRAME
  .cfi_def_cfa_offset 0
  ret
end tsjni_thunk_entry
