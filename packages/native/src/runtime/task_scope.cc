#include "runtime/task_scope.h"

#include <utility>

#include "jni/local.h"
#include "jni/thread_locals.h"
#include "jni/vm.h"

namespace tsjni {

bool TaskScope::change(JNIEnv* java, double request) {
  const ThreadFields& known = Vm::get()->thread;
  const bool firstHides = thread_ == nullptr;
  if (firstHides) {
    const Local thread(java, java->CallStaticObjectMethod(known.type, known.current));
    if (threw(java)) return false;
    thread_ = java->NewGlobalRef(thread.get());
  }
  const bool reveals = request == own_;
  for (size_t i = 0; i < hidden_.size(); i++) {
    if (known.fields[i] == nullptr) continue;
    if (firstHides) hidden_[i] = java->NewGlobalRef(Local(java, java->GetObjectField(thread_, known.fields[i])).get());
    jobject shown = reveals ? hidden_[i] : known.blanks[i];
    if (i == 0) {
      exchangeThreadLocals(java, thread_, shown);
    } else {
      java->SetObjectField(thread_, known.fields[i], shown);
    }
    if (reveals && hidden_[i] != nullptr) java->DeleteGlobalRef(std::exchange(hidden_[i], nullptr));
  }
  if (reveals) java->DeleteGlobalRef(std::exchange(thread_, nullptr));
  shown_ = request;
  if (known.setScopedValueCache != nullptr) java->CallStaticVoidMethod(known.type, known.setScopedValueCache, nullptr);
  return !threw(java);
}

}  // namespace tsjni
