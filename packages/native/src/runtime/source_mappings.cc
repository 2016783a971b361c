#include "runtime/source_mappings.h"

#include <array>

namespace tsjni {
namespace {

// Each digit of Base64 has five bits of a number, and a sixth that says whether more follow.
constexpr unsigned kBitsPerDigit = 5;
constexpr uint32_t kMore = 1U << kBitsPerDigit;

uint32_t digitOf(uint8_t letter) {
  if (letter >= 'a') return letter - 'a' + 26;
  if (letter >= 'A') return letter - 'A';
  if (letter >= '0') return letter - '0' + 52;
  return letter == '+' ? 62 : 63;
}

// A damaged map may overflow, which unsigned numbers allow.
void addTo(int32_t& field, uint32_t number) {
  const uint32_t size = number >> 1U;
  field = static_cast<int32_t>(static_cast<uint32_t>(field) + ((number & 1U) == 0 ? size : 0 - size));
}

void readLine(std::span<const uint8_t> text, MappingsCursor& cursor, std::vector<int32_t>& found) {
  int32_t column = 0;
  int32_t name = 0;
  const std::array fields{&column, &cursor.source, &cursor.line, &cursor.column, &name};
  size_t count = 0;
  uint32_t number = 0;
  unsigned shift = 0;
  for (uint8_t letter = 0; letter != ';';) {
    letter = static_cast<size_t>(cursor.at) < text.size() ? text[cursor.at++] : ';';
    if (letter == ',' || letter == ';') {
      if (count > 0) found.insert(found.end(), {column, count < 4 ? -1 : cursor.source, cursor.line, cursor.column});
      count = number = shift = 0;
      continue;
    }
    const uint32_t digit = digitOf(letter);
    if (shift < 32) number |= (digit & (kMore - 1)) << shift;
    shift += kBitsPerDigit;
    if ((digit & kMore) != 0) continue;
    if (count < fields.size()) addTo(*fields[count++], number);
    number = shift = 0;
  }
}

}  // namespace

std::vector<int32_t> readMappings(std::span<const uint8_t> text, MappingsCursor& cursor, int32_t lines) {
  std::vector<int32_t> found;
  for (int32_t line = 0; line < lines; line++) {
    found.clear();
    if (static_cast<size_t>(cursor.at) >= text.size()) break;
    readLine(text, cursor, found);
  }
  return found;
}

}  // namespace tsjni
