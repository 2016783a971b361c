#include "cpu.inc"

// Gives the engine's thread pointer in x16. It is called between any two instructions, so all else stays as it is, the
// flags too. See engine/shim.cc.
function tsjni_tls_base
  target
  stp x0, x1, [sp, -16]!
  .cfi_adjust_cfa_offset 16
  mrs x16, tpidr_el0
  ldr x16, [x16]
  adrp x0, tsjni_shortcut
  add x0, x0, :lo12:tsjni_shortcut
  ldar x1, [x0]
  // A comparison would change the flags. The top bit is set only until the shortcut has been checked.
  tbnz x1, 63, 2f
  ldr x0, [x16]
  sub x1, x0, x1
  tbnz x1, 63, 2f
  adrp x0, tsjni_shortcut
  add x0, x0, :lo12:tsjni_shortcut
  ldp x0, x1, [x0, 8]
  ldr x16, [x16, x0]
  // -1 says that this thread has no block yet.
  add x0, x16, 1
  cbz x0, 2f
  add x16, x16, x1
1:
  .cfi_remember_state
  ldp x0, x1, [sp], 16
  .cfi_adjust_cfa_offset -16
  ret
2:
  .cfi_restore_state
  mov x0, x30
  preserving tsjni_find_tls_base, 16
  b 1b
end tsjni_tls_base

function tsjni_module_table
  .hidden tsjni_module_table
  mrs x0, tpidr_el0
  ldr x0, [x0]
  ret
end tsjni_module_table
