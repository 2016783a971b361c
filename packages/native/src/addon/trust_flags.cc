#include "addon/trust_flags.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

constexpr const char* kGetStore = "_ZN4node6crypto24GetOrCreateRootCertStoreEPNS_11EnvironmentE";
constexpr size_t kWord = sizeof(uintptr_t);

std::span<uintptr_t> nodeThreadLocals() {
  const std::span<std::byte> bytes = threadLocalsOfNode();
  return {reinterpret_cast<uintptr_t*>(bytes.data()), bytes.size() / kWord};
}

}  // namespace

// To look for the flag itself would load all certificates, and add the very hook.
const Essential* TrustFlags::missingIn(uint32_t nodeMajor) {
  static constexpr Essential kFlags{"node-trust-flags", "how this Node keeps its trusted certificates",
                                    "a program that has loaded node:tls before it starts the JVM would abort"};
  if (!kNodeExportsAll || nodeMajor != 24 || symbolOfNode(kGetStore) == nullptr) return nullptr;
  return Probes::run(kFlags.id, [] { return !nodeThreadLocals().empty(); }) ? nullptr : &kFlags;
}

TrustFlags::TrustFlags(void* environment) {
  constexpr size_t kReach = 2;
  // Each of its bytes is zero or one.
  constexpr uintptr_t kFlagBits = ~uintptr_t{0} / 0xFF;
  void* getStore = symbolOfNode(kGetStore);
  if (getStore == nullptr) return;
  const auto store = std::bit_cast<uintptr_t>(reinterpret_cast<void* (*)(void*)>(getStore)(environment));
  const std::span<uintptr_t> words = nodeThreadLocals();
  const auto place = static_cast<size_t>(std::ranges::find(words, store) - words.begin());
  if (store == 0 || place == words.size()) return;
  for (size_t at = place - std::min(place, kReach); at <= place + kReach && at < words.size(); at++) {
    if ((words[at] & ~kFlagBits) != 0) continue;
    for (size_t byte = at * kWord; byte < (at + 1) * kWord; byte++) {
      if (std::as_bytes(words)[byte] != std::byte{0}) offsets_.push_back(byte);
    }
  }
}

void TrustFlags::setOnThisThread() const {
  const std::span<std::byte> bytes = std::as_writable_bytes(nodeThreadLocals());
  for (const size_t at : offsets_) {
    if (bytes[at] == std::byte{0}) bytes[at] = std::byte{1};
  }
}

}  // namespace tsjni
