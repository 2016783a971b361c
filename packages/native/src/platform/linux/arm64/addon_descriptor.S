#include "cpu.inc"

// The function of a TLS descriptor, whose address is in x0. It gives the variable's distance from the thread pointer.
function tsjni_addon_descriptor
  .hidden tsjni_addon_descriptor
  target
  preserving tsjni_address_for_descriptor, 0
  str x1, [sp, -16]!
  .cfi_adjust_cfa_offset 16
  mrs x1, tpidr_el0
  sub x0, x0, x1
  ldr x1, [sp], 16
  .cfi_adjust_cfa_offset -16
  ret
end tsjni_addon_descriptor
