export const TRIPLE: string = "x86_64-w64-mingw32";
/** It reads Microsoft's names of C++ functions. */
export const DEMANGLER: string = "llvm-undname-14";
