// Supplies the symbols that the engine 22 imports from glibc 2.38 and GCC 13's libstdc++, on systems that have
// older ones. The cli's engine/fit.ts keeps the same list.
//
// Every name is given by an assembler label. Recent headers redirect strtol to __isoc23_strtol, so a plain call
// would recurse, and a member of std::string cannot be defined from outside.

#include <algorithm>
#include <cstdarg>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <ios>

namespace tsjni::compat {

long ClassicStrtol(const char*, char**, int) __asm__("strtol");
long long ClassicStrtoll(const char*, char**, int) __asm__("strtoll");
unsigned long ClassicStrtoul(const char*, char**, int) __asm__("strtoul");
unsigned long long ClassicStrtoull(const char*, char**, int) __asm__("strtoull");
int ClassicVfscanf(std::FILE*, const char*, std::va_list) __asm__("__isoc99_vfscanf");
int ClassicVsscanf(const char*, const char*, std::va_list) __asm__("__isoc99_vsscanf");

long Strtol(const char*, char**, int) __asm__("__isoc23_strtol");
long long Strtoll(const char*, char**, int) __asm__("__isoc23_strtoll");
unsigned long Strtoul(const char*, char**, int) __asm__("__isoc23_strtoul");
unsigned long long Strtoull(const char*, char**, int) __asm__("__isoc23_strtoull");
int Fscanf(std::FILE*, const char*, ...) __asm__("__isoc23_fscanf");
int Sscanf(const char*, const char*, ...) __asm__("__isoc23_sscanf");
void InitialiseStreams() __asm__("_ZSt21ios_base_library_initv");
void ReplaceOverlapping(void*, char*, std::size_t, const char*, std::size_t, std::size_t) __asm__(
    "_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE15_M_replace_coldEPcmPKcmm");

// C23 only adds the "0b" prefix to these six. Node's official builds use the classic functions too.
long Strtol(const char* text, char** end, int base) { return ClassicStrtol(text, end, base); }
long long Strtoll(const char* text, char** end, int base) { return ClassicStrtoll(text, end, base); }
unsigned long Strtoul(const char* text, char** end, int base) { return ClassicStrtoul(text, end, base); }
unsigned long long Strtoull(const char* text, char** end, int base) { return ClassicStrtoull(text, end, base); }

int Fscanf(std::FILE* stream, const char* format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  const int matched = ClassicVfscanf(stream, format, arguments);
  va_end(arguments);
  return matched;
}

int Sscanf(const char* text, const char* format, ...) {
  std::va_list arguments;
  va_start(arguments, format);
  const int matched = ClassicVsscanf(text, format, arguments);
  va_end(arguments);
  return matched;
}

// Code from GCC 13 never calls this: it imports the symbol to insist on a libstdc++ that constructs std::cout by
// itself. An older one waits for an Init object, so loading this library makes one.
void InitialiseStreams() {}
static const std::ios_base::Init streams;  // NOLINT(bugprone-throwing-static-initialization)

// The part of std::string::replace for a source inside the string itself. The capacity is already enough, and the
// caller sets the length.
void ReplaceOverlapping(void* /* string */, char* hole, std::size_t hole_size, const char* source,
                        std::size_t source_size, std::size_t tail_size) {
  char* const tail = hole + hole_size;
  if (source_size <= hole_size) {
    std::memmove(hole, source, source_size);
    std::memmove(hole + source_size, tail, tail_size);
    return;
  }
  // Making room moves whatever part of the source lay in the tail.
  std::memmove(hole + source_size, tail, tail_size);
  const std::size_t unmoved = source < tail ? std::min<std::size_t>(tail - source, source_size) : 0;
  std::memmove(hole, source, unmoved);
  std::memmove(hole + unmoved, source + unmoved + (source_size - hole_size), source_size - unmoved);
}

}  // namespace tsjni::compat
