#include "platform/process.h"

#include <array>
#include <utility>

#include "platform/windows/image.h"
#include "platform/windows/text.h"

namespace tsjni {
namespace {

void (*beforeExit)(int) = nullptr;

void WINAPI exitForNode(UINT status) {
  beforeExit(static_cast<int>(status));
  ExitProcess(status);
}

const std::wstring* offeredLocale = nullptr;

int WINAPI localeForNode(const wchar_t* name, LCTYPE field, wchar_t* into, int room) {
  if (name != nullptr || field != LOCALE_SNAME || std::cmp_less_equal(room, offeredLocale->size()))
    return GetLocaleInfoEx(name, field, into, room);
  into[offeredLocale->copy(into, room)] = L'\0';
  return static_cast<int>(offeredLocale->size()) + 1;
}

HMODULE WINAPI loadForNode(const wchar_t* path, HANDLE file, DWORD flags) {
  HMODULE library = LoadLibraryExW(path, file, flags);
  AddonLocals* locals = library == nullptr ? nullptr : enteredAddonLocals();
  if (locals == nullptr || !fileOfModule(library).ends_with(L".node")) return library;
  locals->addLoaded(library);
  // Some addons only unpack the real one and open that, as SWC's does.
  const Image addon(library);
  if (!addon.contains(&offeredLocale)) addon.replaceImports({{"LoadLibraryExW", loadForNode}});
  return library;
}

}  // namespace

void interceptNodeImports(FindAddonLocals findLocals) {
  [[maybe_unused]] static const bool done = [&] {
    enteredAddonLocals = findLocals;
    Probes::run("node-addon-import",
                [] { return Image(nodeModule()).replaceImports({{"LoadLibraryExW", loadForNode}}); });
    return true;
  }();
}

// libuv waits for each child by its handle.
void keepChildSignal(const std::function<void()>& /*prepareJdk*/) {}

// Windows ends all other threads first, and Node's destructors are on a list that the JVM's exit never reads.
void exitWithoutDestructors() {}

void atNodeExit(void (*callback)(int)) {
  beforeExit = callback;
  Probes::run("node-exit-import", [] { return Image(nodeModule()).replaceImports({{"ExitProcess", exitForNode}}); });
}

// A library's symbols are its own here, however it is opened.
void probeEngine() {}

bool offerLocale(const std::string& languageTag) {
  std::array<wchar_t, LOCALE_NAME_MAX_LENGTH> own{};
  GetUserDefaultLocaleName(own.data(), own.size());
  if (offeredLocale == nullptr && toWide(languageTag) == own.data()) return true;
  offeredLocale = new std::wstring(toWide(languageTag));
  Image(nodeModule()).replaceImports({{"GetLocaleInfoEx", localeForNode}});
  return false;
}

std::span<std::byte> threadLocalsOfNode() {
  const IMAGE_TLS_DIRECTORY* variables = Image(nodeModule()).threadLocals();
  if (variables == nullptr) return {};
  return {threadLocalsSlot(*variables), sizeOf(*variables)};
}

}  // namespace tsjni
