#pragma once

#include "jni/natives.h"

namespace tsjni {

// A stateless native has a twin in each worker's realm. This picks the one that a call goes to, and counts the call
// against that realm for as long as it lives.
class ChosenTwin {
 public:
  explicit ChosenTwin(const Native& original);
  ~ChosenTwin() { native_->side->callers--; }
  ChosenTwin(const ChosenTwin&) = delete;
  ChosenTwin& operator=(const ChosenTwin&) = delete;

  const Native& native() const { return *native_; }

 private:
  const Native* native_;
};

// Natives are known to JavaScript by number, in every realm.
int32_t enrol(Native* native);
Native& nativeNumbered(int32_t number);
void addTwin(Native& original, Native& twin);

}  // namespace tsjni
