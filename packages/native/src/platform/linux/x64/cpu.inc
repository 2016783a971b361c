#include "platform/linux/functions.inc"

// The version that a function of glibc has had since before 2.28.
#define SINCE(version) version

.macro jump name
  jmp *\name@GOTPCREL(%rip)
.endm
