#pragma once

#include <fcntl.h>
#include <node.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <string>
#include <string_view>

namespace tsjni {

// Node's heap as it is after its bootstrap, which `tsjni build` leaves beside the engine 22. Null if there is
// none, and Node then bootstraps as usual. The file starts with a line that has its format and the size of the rest,
// because Node aborts on a snapshot that was cut short.
inline const node::EmbedderSnapshotData* readSnapshot(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return nullptr;
  struct stat status{};
  const size_t size = fstat(file, &status) == 0 ? static_cast<size_t>(status.st_size) : 0;
  void* memory = size == 0 ? MAP_FAILED : mmap(nullptr, size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, file, 0);
  close(file);
  if (memory == MAP_FAILED) return nullptr;
  const std::string_view content(static_cast<const char*>(memory), size);
  const std::string_view blob = content.substr(content.find('\n') + 1);
  const bool whole = content.starts_with("tsjni-snapshot 1 " + std::to_string(blob.size()) + "\n");
  const node::EmbedderSnapshotData* snapshot = whole ? node::EmbedderSnapshotData::FromBlob(blob).release() : nullptr;
  munmap(memory, size);
  return snapshot;
}

}  // namespace tsjni
