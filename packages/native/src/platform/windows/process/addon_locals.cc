#include "addon_locals.h"

#include <windows.h>
// This needs windows.h first.
#include <psapi.h>

#include <algorithm>
#include <bit>
#include <map>
#include <mutex>
#include <span>
#include <utility>

#include "platform/internals.h"
#include "platform/system.h"
#include "platform/windows/image.h"
#include "platform/windows/text.h"

namespace tsjni {

struct AddonLocals::Layout {
  Layout(const Image& addon, const IMAGE_TLS_DIRECTORY& variables)
      : addon(addon),
        variables(variables),
        image(std::bit_cast<const std::byte*>(variables.StartAddressOfRawData),
              variables.EndAddressOfRawData - variables.StartAddressOfRawData),
        allocatorWords([&](const void* address) { return addon.contains(address); }, image, sizeOf(variables)) {}

  Image addon;
  IMAGE_TLS_DIRECTORY variables;
  std::span<const std::byte> image;
  AllocatorWords allocatorWords;
};

namespace {

std::mutex mutex;

std::map<void*, AddonLocals::Layout>& layouts() {
  // Never destroyed: other threads run during the exit.
  static auto* all = new std::map<void*, AddonLocals::Layout>();
  return *all;
}

// False if none of this thread's variables points into the addon.
bool forgetStaticHeap(const AddonLocals::Layout& layout) {
  constexpr DWORD kThreadSlots = 1088;
  constexpr DWORD kFiberSlots = 256;
  bool found = false;
  const auto isHeap = [&](const void* value) {
    found = found || layout.addon.contains(value);
    return layout.addon.contains(value);
  };
  for (DWORD slot = 0; slot < kThreadSlots; slot++) {
    if (isHeap(TlsGetValue(slot))) TlsSetValue(slot, nullptr);
    if (slot < kFiberSlots && isHeap(FlsGetValue(slot))) FlsSetValue(slot, nullptr);
  }
  for (const size_t at : layout.allocatorWords.offsets()) {
    auto& word = *reinterpret_cast<uintptr_t*>(threadLocalsSlot(layout.variables) + at);
    const uintptr_t first = layout.allocatorWords.firstValueAt(at);
    if (word != first && isHeap(std::bit_cast<void*>(word))) word = first;
  }
  return found;
}

// mimalloc's id of a thread is the address of its environment block, which a later thread gets again.
void forgetThisThread(void* library) {
  alignas(64) static char noThread = 0;
  void* thisThread = nullptr;
  __asm__("mov %%gs:0x30, %0" : "=r"(thisThread));
  MEMORY_BASIC_INFORMATION region{};
  for (auto* at = static_cast<std::byte*>(library);
       VirtualQuery(at, &region, sizeof region) != 0 && region.AllocationBase == library; at += region.RegionSize) {
    if (region.Protect != PAGE_READWRITE && region.Protect != PAGE_WRITECOPY) continue;
    std::ranges::replace(std::span(reinterpret_cast<void**>(at), region.RegionSize / sizeof(void*)), thisThread,
                         static_cast<void*>(&noThread));
  }
}

// Whether the thread's table leads to a block that is large enough for Node's own variables.
bool findsVariablesOfNode() {
  const IMAGE_TLS_DIRECTORY* variables = Image(nodeModule()).threadLocals();
  MEMORY_BASIC_INFORMATION region{};
  if (variables == nullptr) return false;
  const std::byte* block = threadLocalsSlot(*variables);
  return VirtualQuery(block, &region, sizeof region) != 0 && region.State == MEM_COMMIT &&
         region.Protect == PAGE_READWRITE &&
         block + sizeOf(*variables) <= static_cast<const std::byte*>(region.BaseAddress) + region.RegionSize;
}

bool canShare() {
  static const bool found = Probes::run("addon-thread-locals", findsVariablesOfNode);
  return found;
}

}  // namespace

// An addon's constructors take the thread that loads it for the program's main one, which never ends. mimalloc would
// clear its static heap when that thread does, or a later one with the same id, and crash on the next of that id. So
// the thread forgets that heap, and the addon forgets the thread.
void AddonLocals::beforeThreadEnd() {
  const std::lock_guard lock(mutex);
  for (const auto& [library, layout] : layouts()) {
    if (forgetStaticHeap(layout)) forgetThisThread(library);
  }
}

AddonLocals::Layout* AddonLocals::newLayoutOf(void* library) const {
  // What is shared refers to the module for good, and another worker may be closing it.
  HMODULE pinned = nullptr;
  if (!canShare() || !fileOfModule(library).ends_with(L".node") ||
      GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                         static_cast<const wchar_t*>(library), &pinned) == 0)
    return nullptr;
  const Image addon(library);
  // tsjni's own variables are truly per thread.
  if (addon.threadLocals() == nullptr || addon.contains(&mutex)) return nullptr;
  const std::lock_guard lock(mutex);
  Layout* layout = &layouts().try_emplace(library, addon, *addon.threadLocals()).first->second;
  layout->allocatorWords.learnFrom(threadLocalsSlot(layout->variables));
  return std::ranges::count(blocks_, layout, &Block::layout) == 0 ? layout : nullptr;
}

void AddonLocals::adoptLoadedAddons() {
  constexpr size_t kMostModules = 4096;
  std::vector<HMODULE> modules(kMostModules);
  DWORD bytes = 0;
  K32EnumProcessModules(GetCurrentProcess(), modules.data(), kMostModules * sizeof(HMODULE), &bytes);
  modules.resize(std::min(kMostModules, bytes / sizeof(HMODULE)));
  for (HMODULE module : modules) {
    if (Layout* layout = newLayoutOf(module))
      putIn(blocks_.emplace_back(Block{layout, threadLocalsSlot(layout->variables), nullptr, {}}));
  }
}

void AddonLocals::addLoaded(void* library) {
  Layout* layout = newLayoutOf(library);
  if (layout == nullptr) return;
  // Pages are aligned enough for any variable.
  auto* data = static_cast<std::byte*>(allocatePages(sizeOf(layout->variables) + 1));
  if (data == nullptr) return;
  std::ranges::copy(layout->image, data);
  putIn(blocks_.emplace_back(Block{layout, data, nullptr, {}}));
  // These run the variables' constructors, as they would for a new thread.
  const auto* callback = std::bit_cast<const PIMAGE_TLS_CALLBACK*>(layout->variables.AddressOfCallBacks);
  for (; callback != nullptr && *callback != nullptr; callback++) (*callback)(library, DLL_THREAD_ATTACH, nullptr);
}

void AddonLocals::putIn(Block& block) {
  block.own = std::exchange(threadLocalsSlot(block.layout->variables), block.data);
  block.loan.open(block.layout->allocatorWords, block.data, block.own);
}

void AddonLocals::takeOut(Block& block) {
  if (block.own == nullptr) return;
  block.loan.close(block.layout->allocatorWords, block.data);
  threadLocalsSlot(block.layout->variables) = std::exchange(block.own, nullptr);
}

}  // namespace tsjni
