#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace tsjni {

// A place in the `mappings` of a source map, and the fields as they add up there.
struct MappingsCursor {
  int32_t at = 0;
  int32_t source = 0;
  int32_t line = 0;
  int32_t column = 0;
};

// Moves the cursor over so many lines of the code, and gives the mappings of the last. Each has four numbers, which
// count from 0: its column in the code, and its source, line and column. Without a source, the second is -1.
//
// It is in C++ because a trace may be written where Java must not be called, and a dump where no JavaScript may run.
std::vector<int32_t> readMappings(std::span<const uint8_t> text, MappingsCursor& cursor, int32_t lines);

}  // namespace tsjni
