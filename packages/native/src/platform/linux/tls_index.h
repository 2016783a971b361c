#pragma once

#include <cstddef>

// The ELF ABI's lookup of a thread-local variable.
struct TlsIndex {
  size_t module;
  size_t offset;
};
extern "C" void* tlsAddress(TlsIndex* index) __asm__("__tls_get_addr");
