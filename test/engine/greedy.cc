// A JNI library that takes SIZE bytes of glibc's static TLS, and has libstdc++ use its own thread-local variables.

#include <array>
#include <mutex>
#include <stdexcept>

#ifndef SIZE
#define SIZE 8
#endif

__attribute__((tls_model("initial-exec"))) static thread_local std::array<volatile char, SIZE> reserved;

extern "C" int JNI_OnLoad(void* /*vm*/, void* /*unused*/) {
  constexpr int kJniVersion = 0x000a0000;
  static std::once_flag once;
  std::call_once(once, [] { reserved[0] = 1; });
  try {
    throw std::runtime_error("thrown");
  } catch (const std::runtime_error&) {
    return kJniVersion;
  }
}
