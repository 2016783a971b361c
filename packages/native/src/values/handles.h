#pragma once

#include <jni.h>
#include <node_api.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "jni/stable_list.h"
#include "platform/count.h"
#include "v8_api/references.h"
#include "values/identity_index.h"

namespace tsjni {

// What the instances of a class become when they cross by value: an index into kPrimitives, or -1.
struct ValueKind {
  int8_t box = -1;
  int8_t array = -1;
  // It stands for a JavaScript value.
  bool opaque = false;
};

// Pairs Java objects with JavaScript handles, by identity.
//
// While its handle lives, a Java object is held strongly. JavaScript data can also be attached to a Java
// object, and then lives until Java collects that object. Nothing waits for a finalizer, since those do not
// run during a long synchronous call: `sweep` finds what has died on either side.
//
// A null result means that an exception is pending, in Java or in JavaScript.
class Handles {
 public:
  // `create(classHandle, likelySlot)` makes a bare handle, which has its slot's number under `key`.
  Handles(napi_env env, ReferenceApi& references, napi_value create, napi_value key);

  napi_value wrap(JNIEnv* java, jobject object);
  // The handle of an object's class, and what kind of value the object is.
  napi_value classOf(JNIEnv* java, jobject object, ValueKind* kind);
  napi_value wrapInstance(JNIEnv* java, jobject object, napi_value classHandle);
  // Gives a bare handle to an object that was only just made, and so has none. The caller stores the slot in it.
  // It takes the JDK's own `identityHash`.
  int32_t adopt(JNIEnv* java, jobject object, napi_value handle);

  // -1 if it was released, -2 if the value is no handle.
  int32_t slotOf(napi_value handle) const;
  bool holds(int32_t slot, napi_value handle) const;
  // A new local reference. Throws in JavaScript if the handle was released.
  jobject local(JNIEnv* java, int32_t slot) const;
  // A reference that needs no freeing, or null if the object is held weakly.
  jobject strong(int32_t slot) const { return slots_[slot].weak ? nullptr : slots_[slot].object; }

  void release(JNIEnv* java, napi_value handle);
  // Whether Java has collected the object of a weakened handle.
  bool isGone(JNIEnv* java, int32_t slot) const {
    return slot < 0 || java->IsSameObject(slots_[slot].object, nullptr) == JNI_TRUE;
  }
  // From now on the handle does not keep its object alive.
  void weaken(JNIEnv* java, int32_t slot);
  // Null detaches. `owner` is a number for `detachAllOf`, or zero for the runtime's own.
  void attach(int32_t slot, napi_value value, int32_t owner = 0);
  void detachAllOf(int32_t owner);
  bool attachTo(JNIEnv* java, jobject object, napi_value value, std::shared_ptr<void> memory);
  // Undefined if there is none.
  napi_value attachment(int32_t slot) const;
  napi_value attachmentOf(JNIEnv* java, jobject object);
  // Undefined unless the slot's object lives, and has this attachment.
  napi_value ownerOf(JNIEnv* java, int32_t slot, napi_value attached);

  // What stands for the object in weak collections, and lives as an attachment does. The first `offered` object becomes
  // that.
  napi_value token(int32_t slot, napi_value offered);

  // These serve `collectCycles`. `visit` gets each slot, its object, and whether that is held strongly.
  void forEach(const std::function<void(int32_t, jobject, bool)>& visit) const;
  // An attachment or a token, which may lead to handles.
  bool holdsValues(int32_t slot) const;
  // Adds them to `values`.
  void holdValuesWeakly(int32_t slot, std::vector<napi_value>& values);
  // Gives the number of those that V8 has collected meanwhile.
  int holdValuesAgain(int32_t slot);
  // Has what can get the object back, which is its handle and its attachment, keep `standIn` alive.
  void link(int32_t slot, napi_value standIn);
  // False if neither is left.
  bool unlink(int32_t slot);

  void sweep(JNIEnv* java);
  void clear(JNIEnv* java);
  // These two need no lock.
  size_t size() const { return static_cast<size_t>(size_.get()); }
  int64_t attachments() const { return attachments_.get(); }
  // Whether Java holds a value of the program's, and not only the runtime's own.
  bool holdsProgramValues() const { return tokens_ + owned_ > 0; }

 private:
  struct Slot {
    jobject object = nullptr;
    Reference handle;
    Reference attachment;
    Reference token;
    std::shared_ptr<void> memory;
    jint hash = 0;
    int32_t owner = 0;
    ValueKind kind;
    bool isIndexed = false;
    bool weak = false;
    bool alwaysWeak = false;
    // From `holdValuesWeakly` to `holdValuesAgain`.
    bool hadAttachment = false;
    bool hadToken = false;
  };

  bool isSlot(int32_t slot) const { return slot >= 0 && static_cast<size_t>(slot) < slots_.size(); }
  int32_t addSlot(JNIEnv* java, jobject object);
  void index(int32_t slot, jint hash);
  void indexIfAdopted(JNIEnv* java, int32_t slot);
  void indexAdopted(JNIEnv* java);
  int32_t find(JNIEnv* java, jobject object, jint hash);
  // Sets `latest_` to the slot of the object, or to -1. False if an exception is pending.
  bool locate(JNIEnv* java, jobject object, jint* hash);
  int32_t findOrAdd(JNIEnv* java, jobject object, jint hash);
  napi_value liveHandle(int32_t slot) const;

  void dropToken(Slot& slot);
  void setSlotNumber(napi_value handle, int32_t slot) const;
  void dropHandle(JNIEnv* java, int32_t slot);
  void erase(JNIEnv* java, int32_t slot);
  void setWeak(JNIEnv* java, int32_t slot, bool weak);

  napi_env env_;
  ReferenceApi& references_;
  napi_ref create_ = nullptr;
  napi_ref key_ = nullptr;
  StableList<Slot> slots_;
  std::vector<int32_t> free_;
  IdentityIndex index_;
  // The slots from `adopt` that may not be in the index yet. They enter it when any object is looked for, and many are
  // dead by then.
  std::vector<int32_t> adopted_;
  std::vector<std::shared_ptr<void>> orphanedMemory_;
  Count size_;
  Count attachments_;
  size_t tokens_ = 0;
  size_t owned_ = 0;
  size_t nextSweep_ = 0;
  int32_t latest_ = -1;
  int32_t latestClass_ = -1;
};

}  // namespace tsjni
