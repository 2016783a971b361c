#pragma once

#include <cstdlib>
#include <cstring>
#include <map>
#include <mutex>
#include <string>
#include <string_view>

namespace tsjni {

// Each private part of Node, V8, the JDK or the system that tsjni rests on has an id, and so has each fast path. Core
// has the table of them. Every module keeps its own record of what its probes have found.

// Whether TSJNI_TEST_WITHOUT lists the id, which must then act as if its probe had failed.
// NOLINTNEXTLINE(bugprone-exception-escape): substr throws only for a start beyond the end.
inline bool isSwitchedOff(std::string_view id) noexcept {
  static const char* const list = [] {
    const char* given = std::getenv("TSJNI_TEST_WITHOUT");
    return given == nullptr ? nullptr : strdup(given);
  }();
  for (std::string_view rest = list == nullptr ? "" : list; !rest.empty();) {
    const size_t comma = rest.find(',');
    if (rest.substr(0, comma) == id) return true;
    rest.remove_prefix(comma == std::string_view::npos ? rest.size() : comma + 1);
  }
  return false;
}

using InternalsVisitor = void (*)(void* data, const char* id, bool isInUse);
// How one module tells another.
using VisitInternals = void (*)(InternalsVisitor visit, void* data);

class Probes {
 public:
  // Gives `isInUse`.
  // NOLINTNEXTLINE(bugprone-exception-escape): constants are initialised with it, where nothing could catch.
  static bool note(const char* id, bool isInUse) noexcept {
    const std::lock_guard lock(record().mutex);
    return record().found[id] = isInUse;
  }

  template <typename Probe>
  static bool run(const char* id, Probe isAsAssumed) {
    return note(id, !isSwitchedOff(id) && isAsAssumed());
  }

  // It rests on nothing private, so only the switch turns it off.
  static bool fastPath(const char* id) noexcept { return note(id, !isSwitchedOff(id)); }

  static void visit(InternalsVisitor visit, void* data) {
    const std::lock_guard lock(record().mutex);
    for (const auto& [id, isInUse] : record().found) visit(data, id.c_str(), isInUse);
  }

 private:
  struct Record {
    std::mutex mutex;
    std::map<std::string, bool> found;
  };

  static Record& record() {
    // Never destroyed: other threads run during exit().
    static auto* only = new Record();
    return *only;
  }
};

// An internal without which tsjni would hang or crash, or let one call see another's data.
struct Essential {
  const char* id;
  // These two go on from "tsjni does not recognise" and from "Without that,".
  const char* what;
  const char* harm;

  std::string refusal(const char* remedy) const {
    return std::string("tsjni does not recognise ") + what + " [" + id + "]. Without that, " + harm + ". " + remedy;
  }
};

inline constexpr const char* kUseKnownNode = "Use an official release of Node 20, 22, 24 or 26, or a newer tsjni.";
inline constexpr const char* kUseKnownJdk = "Use a build of OpenJDK 17 to 25, or a newer tsjni.";

}  // namespace tsjni
