#include "platform/linux/process/addon_tls.h"

#include <atomic>
#include <map>

// Code for this CPU finds a variable by calling the function in the first word of a descriptor. Only that word is
// replaced, in one store, because the addon's own threads may be running.

// In addon_descriptor.S. It saves all registers around the other.
extern "C" void tsjni_addon_descriptor();
extern "C" __attribute__((used)) void* tsjni_address_for_descriptor(uintptr_t descriptor);

namespace tsjni {
namespace {

struct Descriptors {
  std::map<uintptr_t, TlsIndex> variables;
  const Descriptors* earlier;
};

std::atomic<const Descriptors*> latest{nullptr};

}  // namespace

// The caller holds a mutex.
void redirectThreadLocals(const Module& addon) {
  auto* added = new Descriptors{{}, latest};
  forEachRelocation(addon, [&](const Relocation& each) {
    if (each.type == R_AARCH64_TLSDESC && each.import == nullptr)
      added->variables[each.slot] = {addon.dlpi_tls_modid, each.offset};
  });
  latest = added;
  for (const auto& each : added->variables) store(addon, each.first, reinterpret_cast<void*>(tsjni_addon_descriptor));
  replaceImports(addon, {{"__tls_get_addr", addressForAddon}});
}

}  // namespace tsjni

void* tsjni_address_for_descriptor(uintptr_t descriptor) {
  // The addon has read the descriptor with a plain load, which this CPU could otherwise let the next one overtake.
  std::atomic_thread_fence(std::memory_order_acquire);
  const tsjni::Descriptors* each = tsjni::latest;
  while (!each->variables.contains(descriptor)) each = each->earlier;
  TlsIndex index = each->variables.find(descriptor)->second;
  return tsjni::addressForAddon(&index);
}
