#include "addon_locals.h"

#include <dlfcn.h>
#include <pthread.h>

#include <algorithm>
#include <bit>
#include <climits>
#include <map>
#include <mutex>
#include <new>
#include <span>
#include <string>
#include <string_view>

#include "platform/entered_locals.h"
#include "platform/internals.h"
#include "platform/linux/process/addon_tls.h"
#include "platform/linux/process/imports.h"

// glibc's registration of a thread-local variable's destructor.
extern "C" int atThreadExit(void (*destructor)(void*), void* object, void* module) __asm__("__cxa_thread_atexit_impl");

namespace tsjni {

struct AddonLocals::Layout {
  Layout(const Module& addon, const ElfW(Phdr) & segment)
      : addon(addon),
        image(std::bit_cast<const std::byte*>(addon.dlpi_addr + segment.p_vaddr), segment.p_filesz),
        size(segment.p_memsz),
        alignment(std::max<size_t>(segment.p_align, sizeof(void*))),
        allocatorWords([&](const void* address) { return contains(addon, address); }, image, size) {}

  Module addon;
  std::span<const std::byte> image;
  size_t size;
  size_t alignment;
  AllocatorWords allocatorWords;
};

namespace {

using Layout = AddonLocals::Layout;

std::mutex mutex;

std::map<size_t, Layout>& layouts() {
  // Never destroyed: other threads run during exit().
  static auto* all = new std::map<size_t, Layout>();
  return *all;
}

bool isShared(const void* address) {
  AddonLocals* locals = enteredAddonLocals();
  return locals != nullptr && locals->holds(address);
}

// The thread that happened to use a variable first must not destroy it when it ends.
int atThreadExitForAddon(void (*destructor)(void*), void* object, void* module) {
  return isShared(object) ? 0 : atThreadExit(destructor, object, module);
}

bool isStatic(const void* address) {
  const std::lock_guard lock(mutex);
  return std::ranges::any_of(layouts(), [&](const auto& entry) { return contains(entry.second.addon, address); });
}

// An allocator ties its state to a key, to clean up when the thread ends. See also `untieFromThisThread`.
int setSpecificForAddon(pthread_key_t key, const void* value) {
  return isShared(value) || isStatic(value) ? 0 : pthread_setspecific(key, value);
}

// An addon's constructors take the thread that loads it for the program's main one, which never ends. mimalloc would
// clear its static heap when that thread does, and crash on the next thread that gets the same id.
void untieFromThisThread(const Module& addon) {
  for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX; key++) {
    if (contains(addon, pthread_getspecific(key))) pthread_setspecific(key, nullptr);
  }
}

// Whether a variable of tsjni's own is where its module's block and image say.
bool findsOwnVariable() {
  constexpr uint64_t kMark = 0x74736a6e692d746c;
  static thread_local volatile uint64_t sample = kMark;
  Module own{};
  forEachModule([&](const Module& module) {
    if (contains(module, &mutex)) own = module;
  });
  const ElfW(Phdr)* segment = findSegment(own, PT_TLS);
  if (segment == nullptr) return false;
  const uintptr_t offset =
      std::bit_cast<uintptr_t>(&sample) - std::bit_cast<uintptr_t>(threadLocalsOf(own.dlpi_tls_modid));
  return offset < segment->p_filesz &&
         *std::bit_cast<const uint64_t*>(own.dlpi_addr + segment->p_vaddr + offset) == kMark;
}

bool canShare() {
  static const bool found = Probes::run("addon-thread-locals", findsOwnVariable);
  return found;
}

}  // namespace

void* addressForAddon(TlsIndex* index) {
  AddonLocals* locals = enteredAddonLocals();
  std::byte* block = locals == nullptr ? nullptr : locals->blockOf(index->module);
  return block == nullptr ? tlsAddress(index) : block + index->offset;
}

bool shareThreadLocalsOf(const Module& addon) {
  const ElfW(Phdr)* segment = findSegment(addon, PT_TLS);
  // tsjni's own variables are truly per thread.
  if (segment == nullptr || contains(addon, &mutex) || !canShare()) return false;
  const std::lock_guard lock(mutex);
  const auto [entry, isNew] = layouts().try_emplace(addon.dlpi_tls_modid, addon, *segment);
  // The addon's constructors have run on this thread, or its own code has.
  entry->second.allocatorWords.learnFrom(threadLocalsOf(addon.dlpi_tls_modid));
  if (!isNew) return true;
  untieFromThisThread(addon);
  redirectThreadLocals(addon);
  replaceImports(addon, {{"__cxa_thread_atexit_impl", atThreadExitForAddon},
                         {"__cxa_thread_atexit", atThreadExitForAddon},
                         {"pthread_setspecific", setSpecificForAddon}});
  return true;
}

void AddonLocals::adoptLoadedAddons() {
  if (!canShare()) return;
  std::vector<std::string> paths;
  forEachModule([&](const Module& module) {
    if (std::string_view(module.dlpi_name).ends_with(".node")) paths.emplace_back(module.dlpi_name);
  });
  for (const std::string& path : paths) {
    // Another worker may be closing it.
    void* held = dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD);
    if (held == nullptr) continue;
    Module addon{};
    forEachModule([&](const Module& module) {
      if (module.dlpi_name == path) addon = module;
    });
    if (shareThreadLocalsOf(addon)) {
      add(addon.dlpi_tls_modid, threadLocalsOf(addon.dlpi_tls_modid));
    } else {
      dlclose(held);
    }
  }
}

AddonLocals::Block& AddonLocals::add(size_t module, std::byte* data) {
  const std::lock_guard lock(mutex);
  const auto found = layouts().find(module);
  Layout* layout = found == layouts().end() ? nullptr : &found->second;
  if (layout != nullptr && data == nullptr) {
    data = new (std::align_val_t(layout->alignment)) std::byte[layout->size]();
    std::ranges::copy(layout->image, data);
  }
  return blocks_.emplace_back(Block{module, layout, data, {}});
}

std::byte* AddonLocals::blockOf(size_t module) {
  const auto found = std::ranges::find(blocks_, module, &Block::module);
  Block& block = found != blocks_.end() ? *found : add(module, nullptr);
  if (block.layout == nullptr || block.loan.isOpen() || block.layout->allocatorWords.offsets().empty())
    return block.data;
  block.loan.open(block.layout->allocatorWords, block.data, threadLocalsOf(module));
  isBorrowed_ = true;
  return block.data;
}

void AddonLocals::giveBack() {
  isBorrowed_ = false;
  for (Block& block : blocks_) {
    if (block.loan.isOpen()) block.loan.close(block.layout->allocatorWords, block.data);
  }
}

bool AddonLocals::holds(const void* address) const {
  return std::ranges::any_of(blocks_, [&](const Block& block) {
    return block.layout != nullptr &&
           std::bit_cast<uintptr_t>(address) - std::bit_cast<uintptr_t>(block.data) < block.layout->size;
  });
}

}  // namespace tsjni
