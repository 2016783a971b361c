#include "platform/linux/process/addon_tls.h"

namespace tsjni {
namespace {

// Compilers have called the real one with a stack that is not aligned.
__attribute__((force_align_arg_pointer)) void* alignedAddress(TlsIndex* index) { return addressForAddon(index); }

}  // namespace

void redirectThreadLocals(const Module& addon) { replaceImports(addon, {{"__tls_get_addr", alignedAddress}}); }

}  // namespace tsjni
