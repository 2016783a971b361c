#include "runtime/task_scope.h"

#include <utility>

#include "jni/local.h"

namespace tsjni {
namespace {

// Where a Thread keeps its ThreadLocals, its InheritableThreadLocals and, from Java 21 on, its ScopedValues.
struct ThreadFields {
  explicit ThreadFields(JNIEnv* java)
      : type(static_cast<jclass>(java->NewGlobalRef(Local(java, java->FindClass("java/lang/Thread")).get()))),
        current(java->GetStaticMethodID(type, "currentThread", "()Ljava/lang/Thread;")) {
    const auto optional = [&](auto found) {
      java->ExceptionClear();
      return found;
    };
    constexpr const char* kMap = "Ljava/lang/ThreadLocal$ThreadLocalMap;";
    fields = {optional(java->GetFieldID(type, "threadLocals", kMap)),
              optional(java->GetFieldID(type, "inheritableThreadLocals", kMap)),
              optional(java->GetFieldID(type, "scopedValueBindings", "Ljava/lang/Object;"))};
    setScopedValueCache = optional(java->GetStaticMethodID(type, "setScopedValueCache", "([Ljava/lang/Object;)V"));
    // A new thread's bindings are this marker. Null would make the JDK search the stack for them.
    blanks = {nullptr, nullptr, type};
  }

  jclass type;
  jmethodID current;
  jmethodID setScopedValueCache;
  std::array<jfieldID, 3> fields{};
  std::array<jobject, 3> blanks{};
};

}  // namespace

bool TaskScope::change(JNIEnv* java, double request) {
  static const ThreadFields known(java);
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
    java->SetObjectField(thread_, known.fields[i], reveals ? hidden_[i] : known.blanks[i]);
    if (reveals && hidden_[i] != nullptr) java->DeleteGlobalRef(std::exchange(hidden_[i], nullptr));
  }
  if (reveals) java->DeleteGlobalRef(std::exchange(thread_, nullptr));
  shown_ = request;
  if (known.setScopedValueCache != nullptr) java->CallStaticVoidMethod(known.type, known.setScopedValueCache, nullptr);
  return !threw(java);
}

}  // namespace tsjni
