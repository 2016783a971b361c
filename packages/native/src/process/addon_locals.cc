#include "process/addon_locals.h"

#include <dlfcn.h>
#include <pthread.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <map>
#include <mutex>
#include <new>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "runtime/realm.h"

// The ELF ABI's lookup of a thread-local variable, and glibc's registration of its destructor.
struct TlsIndex {
  size_t module;
  size_t offset;
};
extern "C" void* tlsAddress(TlsIndex* index) __asm__("__tls_get_addr");
extern "C" int atThreadExit(void (*destructor)(void*), void* object, void* module) __asm__("__cxa_thread_atexit_impl");

namespace tsjni {

struct AddonLocals::Layout {
  std::span<const std::byte> image;
  size_t size;
  size_t alignment;
  // The offsets of the words that stay with each thread.
  std::vector<size_t> allocatorWords;
};

namespace {

using Layout = AddonLocals::Layout;

std::mutex mutex;

std::map<size_t, Layout>& layouts() {
  // Never destroyed: other threads run during exit().
  static auto* all = new std::map<size_t, Layout>();
  return *all;
}

uintptr_t& wordAt(std::byte* block, size_t offset) { return *reinterpret_cast<uintptr_t*>(block + offset); }

std::byte* ownBlockOf(size_t module) {
  TlsIndex start{module, 0};
  return static_cast<std::byte*>(tlsAddress(&start));
}

// mimalloc, which many Rust addons bring, ties each heap to the real thread that made it: that thread frees into it with
// no lock, and ends it when it exits. Its variables are told by their first value, which is the address of an empty
// structure in the addon. Rust's own start as zeros, or point to text or to a hash table's bytes of 0xFF.
std::vector<size_t> findAllocatorWords(const Module& addon, std::span<const std::byte> image) {
  constexpr uintptr_t kSmallNumber = 4096;
  std::vector<size_t> offsets;
  for (size_t at = 0; at + sizeof(void*) <= image.size(); at += sizeof(void*)) {
    const uintptr_t* target = nullptr;
    std::memcpy(static_cast<void*>(&target), &image[at], sizeof target);
    if (!contains(addon, target) || std::bit_cast<uintptr_t>(target) % sizeof(void*) != 0) continue;
    if (*target < kSmallNumber || contains(addon, std::bit_cast<const void*>(*target))) offsets.push_back(at);
  }
  return offsets;
}

// Compilers have called the real one with a stack that is not aligned.
__attribute__((force_align_arg_pointer)) void* addressForAddon(TlsIndex* index) {
  Realm* realm = enteredRealm();
  std::byte* block = realm == nullptr ? nullptr : realm->addonLocals().blockOf(index->module);
  return block == nullptr ? tlsAddress(index) : block + index->offset;
}

bool isShared(const void* address) {
  Realm* realm = enteredRealm();
  return realm != nullptr && realm->addonLocals().holds(address);
}

// The thread that happened to use a variable first must not destroy it when it ends.
int atThreadExitForAddon(void (*destructor)(void*), void* object, void* module) {
  return isShared(object) ? 0 : atThreadExit(destructor, object, module);
}

int setSpecificForAddon(pthread_key_t key, const void* value) {
  return isShared(value) ? 0 : pthread_setspecific(key, value);
}

}  // namespace

bool shareThreadLocalsOf(const Module& addon) {
  const std::span segments(addon.dlpi_phdr, addon.dlpi_phnum);
  const auto segment = std::ranges::find(segments, static_cast<ElfW(Word)>(PT_TLS), &ElfW(Phdr)::p_type);
  // tsjni's own variables are truly per thread.
  if (segment == segments.end() || contains(addon, &mutex)) return false;
  const std::span image(std::bit_cast<const std::byte*>(addon.dlpi_addr + segment->p_vaddr), segment->p_filesz);
  const std::lock_guard lock(mutex);
  if (layouts().contains(addon.dlpi_tls_modid)) return true;
  layouts()[addon.dlpi_tls_modid] = {image, segment->p_memsz, std::max<size_t>(segment->p_align, sizeof(void*)),
                                     findAllocatorWords(addon, image)};
  replaceImports(addon, {{"__tls_get_addr", addressForAddon},
                         {"__cxa_thread_atexit_impl", atThreadExitForAddon},
                         {"__cxa_thread_atexit", atThreadExitForAddon},
                         {"pthread_setspecific", setSpecificForAddon}});
  return true;
}

void AddonLocals::adoptLoadedAddons() {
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
      add(addon.dlpi_tls_modid, ownBlockOf(addon.dlpi_tls_modid));
    } else {
      dlclose(held);
    }
  }
}

AddonLocals::Block& AddonLocals::add(size_t module, std::byte* data) {
  const std::lock_guard lock(mutex);
  const auto found = layouts().find(module);
  const Layout* layout = found == layouts().end() ? nullptr : &found->second;
  if (layout != nullptr && data == nullptr) {
    data = new (std::align_val_t(layout->alignment)) std::byte[layout->size]();
    std::ranges::copy(layout->image, data);
  }
  return blocks_.emplace_back(Block{module, layout, data, nullptr, {}});
}

std::byte* AddonLocals::blockOf(size_t module) {
  const auto found = std::ranges::find(blocks_, module, &Block::module);
  Block& block = found != blocks_.end() ? *found : add(module, nullptr);
  if (block.layout == nullptr || block.borrower != nullptr || block.layout->allocatorWords.empty()) return block.data;
  block.borrower = ownBlockOf(module);
  isBorrowed_ = true;
  block.displaced.clear();
  for (const size_t at : block.layout->allocatorWords) {
    block.displaced.push_back(std::exchange(wordAt(block.data, at), wordAt(block.borrower, at)));
  }
  return block.data;
}

void AddonLocals::giveBack() {
  isBorrowed_ = false;
  for (Block& block : blocks_) {
    std::byte* borrower = std::exchange(block.borrower, nullptr);
    if (borrower == nullptr || borrower == block.data) continue;
    for (size_t i = 0; i < block.displaced.size(); i++) {
      const size_t at = block.layout->allocatorWords[i];
      wordAt(borrower, at) = std::exchange(wordAt(block.data, at), block.displaced[i]);
    }
  }
}

bool AddonLocals::holds(const void* address) const {
  return std::ranges::any_of(blocks_, [&](const Block& block) {
    return block.layout != nullptr &&
           std::bit_cast<uintptr_t>(address) - std::bit_cast<uintptr_t>(block.data) < block.layout->size;
  });
}

}  // namespace tsjni
