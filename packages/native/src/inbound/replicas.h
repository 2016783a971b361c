#pragma once

#include "inbound/natives.h"

namespace tsjni {

// A stateless native has a replica in each worker's realm. This picks the one that a call goes to, and counts the call
// against that realm for as long as it lives.
class ChosenReplica {
 public:
  explicit ChosenReplica(const Native& original);
  ~ChosenReplica() { native_->isolate->callers--; }
  ChosenReplica(const ChosenReplica&) = delete;
  ChosenReplica& operator=(const ChosenReplica&) = delete;

  const Native& native() const { return *native_; }

 private:
  const Native* native_;
};

// Natives are known to JavaScript by number, in every realm.
int32_t enrol(Native* native);
Native& nativeNumbered(int32_t number);
std::vector<const Native*> allNatives();
void addReplica(Native& original, Native& replica);

}  // namespace tsjni
