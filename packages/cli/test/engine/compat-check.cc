// Calls the functions of the compatibility library that argv[1] names, and prints what they give.
#include <dlfcn.h>

#include <cstdio>
#include <string>

int main(int, char** argv) {
  // NOLINTNEXTLINE(clang-analyzer-optin.taint.GenericTaint): the test names the library.
  void* compat = dlopen(argv[1], RTLD_NOW);
  auto replace = reinterpret_cast<void (*)(void*, char*, size_t, const char*, size_t, size_t)>(
      dlsym(compat, "_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE15_M_replace_coldEPcmPKcmm"));
  const std::string text = "abcdefghijkl";
  const size_t size = text.size();
  int cases = 0, wrong = 0;
  for (size_t hole = 0; hole <= size; hole++)
    for (size_t hole_size = 0; hole + hole_size <= size; hole_size++)
      for (size_t source = 0; source <= size; source++)
        for (size_t source_size = 0; source + source_size <= size; source_size++) {
          const std::string expected =
              text.substr(0, hole) + text.substr(source, source_size) + text.substr(hole + hole_size);
          std::string buffer = text + std::string(size + 1, '#');
          replace(nullptr, &buffer[hole], hole_size, &buffer[source], source_size, size - hole - hole_size);
          cases++;
          wrong += !buffer.starts_with(expected) || buffer[std::max(size, expected.size())] != '#';
        }
  std::printf("%d replacements, %d wrong\n", cases, wrong);

  for (const char* name : {"__isoc23_strtol", "__isoc23_strtoll", "__isoc23_strtoul", "__isoc23_strtoull"}) {
    char* end;
    const long value =
        reinterpret_cast<long (*)(const char*, char**, int)>(dlsym(compat, name))("0x100000000!", &end, 0);
    std::printf("%ld%s\n", value, end);
  }

  int whole;
  double fraction;
  char input[] = "7 1.5";
  reinterpret_cast<int (*)(const char*, const char*, ...)>(dlsym(compat, "__isoc23_sscanf"))("3 0.5", "%d %lf", &whole,
                                                                                             &fraction);
  std::printf("%d %g\n", whole, fraction);
  reinterpret_cast<int (*)(FILE*, const char*, ...)>(dlsym(compat, "__isoc23_fscanf"))(fmemopen(input, 5, "r"),
                                                                                       "%d %lf", &whole, &fraction);
  std::printf("%d %g\n", whole, fraction);
}
