#include "values/handles.h"

#include <algorithm>
#include <array>
#include <utility>

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

constexpr size_t kSmallestSweep = 2048;

bool hashOf(JNIEnv* java, jobject object, jint* hash) {
  if (Vm::get()->jdk.identityHash != nullptr) {
    *hash = Vm::get()->jdk.identityHash(java, object);
    return true;
  }
  const StaticMethod& method = Vm::get()->identityHash;
  const jvalue argument{.l = object};
  *hash = java->CallStaticIntMethodA(method.owner, method.id, &argument);
  return !threw(java);
}

ValueKind kindOf(JNIEnv* java, jobject type) {
  ValueKind kind;
  kind.opaque = java->IsSameObject(type, Vm::get()->opaque) == JNI_TRUE;
  for (size_t i = 0; i < kPrimitives.size(); i++) {
    if (java->IsSameObject(type, Vm::get()->boxes[i]) == JNI_TRUE) kind.box = static_cast<int8_t>(i);
    if (java->IsSameObject(type, Vm::get()->arrays[i]) == JNI_TRUE) kind.array = static_cast<int8_t>(i);
  }
  return kind;
}

napi_value valueOf(napi_env env, napi_ref reference) {
  napi_value value = nullptr;
  if (reference != nullptr) napi_get_reference_value(env, reference, &value);
  return value;
}

}  // namespace

Handles::Handles(napi_env env, ReferenceApi& references, napi_value create, napi_value key)
    : env_(env), references_(references), nextSweep_(kSmallestSweep) {
  napi_create_reference(env, create, 1, &create_);
  napi_create_reference(env, key, 1, &key_);
}

int32_t Handles::find(JNIEnv* java, jobject object, jint hash) {
  if (!adopted_.empty()) indexAdopted(java);
  return index_.find(hash, [&](int32_t slot) { return java->IsSameObject(slots_[slot].object, object) == JNI_TRUE; });
}

int32_t Handles::addSlot(JNIEnv* java, jobject object) {
  if (free_.empty()) free_.push_back(static_cast<int32_t>(slots_.grow()));
  const int32_t slot = free_.back();
  free_.pop_back();
  size_.add();
  slots_[slot].object = java->NewGlobalRef(object);
  return slot;
}

void Handles::index(int32_t slot, jint hash) {
  slots_[slot].hash = hash;
  slots_[slot].isIndexed = true;
  index_.add(hash, slot);
}

void Handles::indexIfAdopted(JNIEnv* java, int32_t slot) {
  const Slot& entry = slots_[slot];
  if (entry.object != nullptr && !entry.isIndexed) index(slot, Vm::get()->jdk.identityHash(java, entry.object));
}

void Handles::indexAdopted(JNIEnv* java) {
  for (const int32_t slot : adopted_) {
    if (slots_[slot].object != nullptr && !slots_[slot].handle) dropHandle(java, slot);
    indexIfAdopted(java, slot);
  }
  adopted_.clear();
}

int32_t Handles::adopt(JNIEnv* java, jobject object, napi_value handle) {
  if (size() >= nextSweep_) sweep(java);
  // Released handles leave their numbers behind.
  if (adopted_.size() > 2 * slots_.size()) indexAdopted(java);
  const int32_t slot = addSlot(java, object);
  references_.hold(slots_[slot].handle, handle, true);
  adopted_.push_back(slot);
  return slot;
}

bool Handles::locate(JNIEnv* java, jobject object, jint* hash) {
  // Where the hash takes a call into Java, it helps that a receiver tends to come again.
  if (Vm::get()->jdk.identityHash == nullptr && latest_ >= 0 &&
      java->IsSameObject(slots_[latest_].object, object) == JNI_TRUE) {
    *hash = slots_[latest_].hash;
    return true;
  }
  if (!hashOf(java, object, hash)) return false;
  latest_ = find(java, object, *hash);
  return true;
}

int32_t Handles::findOrAdd(JNIEnv* java, jobject object, jint hash) {
  if (size() >= nextSweep_) sweep(java);
  int32_t slot = find(java, object, hash);
  if (slot >= 0) return slot;
  slot = addSlot(java, object);
  index(slot, hash);
  return slot;
}

napi_value Handles::liveHandle(int32_t slot) const {
  return slot < 0 ? nullptr : references_.read(slots_[slot].handle);
}

napi_value Handles::wrap(JNIEnv* java, jobject object) { return wrapInstance(java, object, nullptr); }

napi_value Handles::classOf(JNIEnv* java, jobject object, ValueKind* kind) {
  const Local type(java, java->GetObjectClass(object));
  napi_value handle = nullptr;
  if (latestClass_ >= 0 && java->IsSameObject(slots_[latestClass_].object, type.get()) == JNI_TRUE) {
    handle = liveHandle(latestClass_);
  }
  if (handle == nullptr) {
    handle = wrap(java, type.get());
    if (handle == nullptr) return nullptr;
    latestClass_ = slotOf(handle);
  }
  *kind = slots_[latestClass_].kind;
  return handle;
}

napi_value Handles::wrapInstance(JNIEnv* java, jobject object, napi_value classHandle) {
  jint hash = 0;
  if (!locate(java, object, &hash)) return nullptr;
  if (napi_value known = liveHandle(latest_)) return known;

  const bool isClass = java->IsInstanceOf(object, Vm::get()->classClass) == JNI_TRUE;
  if (classHandle == nullptr) {
    ValueKind ignored;
    if (isClass && java->IsSameObject(object, Vm::get()->classClass) == JNI_TRUE) {
      napi_get_undefined(env_, &classHandle);
    } else if (classHandle = classOf(java, object, &ignored); classHandle == nullptr) {
      return nullptr;
    }
  }
  napi_value handle = nullptr;
  // JavaScript stores a property several times faster than Node-API does.
  const int32_t likelySlot = free_.empty() ? static_cast<int32_t>(slots_.size()) : free_.back();
  std::array<napi_value, 2> arguments{classHandle};
  napi_create_int32(env_, likelySlot, &arguments[1]);
  if (napi_call_function(env_, classHandle, valueOf(env_, create_), arguments.size(), arguments.data(), &handle) !=
      napi_ok)
    return nullptr;

  // Creating the handle ran JavaScript, which may have swept or wrapped this very object.
  const int32_t slot = findOrAdd(java, object, hash);
  if (napi_value known = liveHandle(slot)) return known;
  Slot& entry = slots_[slot];
  references_.hold(entry.handle, handle, true);
  setWeak(java, slot, entry.alwaysWeak);
  if (isClass) entry.kind = kindOf(java, object);
  if (isClass || slot != likelySlot) setSlotNumber(handle, slot);
  return handle;
}

void Handles::setSlotNumber(napi_value handle, int32_t slot) const {
  napi_value number = nullptr;
  napi_create_int32(env_, slot, &number);
  napi_set_property(env_, handle, valueOf(env_, key_), number);
}

int32_t Handles::slotOf(napi_value handle) const {
  napi_value number = nullptr;
  int32_t slot = -2;
  if (napi_get_property(env_, handle, valueOf(env_, key_), &number) == napi_ok) {
    napi_get_value_int32(env_, number, &slot);
  }
  // A frozen handle keeps its number after a release, and that slot may be another object's by now.
  return slot >= 0 && !holds(slot, handle) ? -1 : slot;
}

bool Handles::holds(int32_t slot, napi_value handle) const {
  return isSlot(slot) && references_.refersTo(slots_[slot].handle, handle);
}

jobject Handles::local(JNIEnv* java, int32_t slot) const {
  jobject object = slot < 0 ? nullptr : java->NewLocalRef(slots_[slot].object);
  if (object == nullptr) {
    napi_throw_type_error(env_, nullptr,
                          slot < 0 ? "This Java object was released, and cannot be used any more."
                                   : "This Java class was unloaded, together with its class loader.");
  }
  return object;
}

void Handles::setWeak(JNIEnv* java, int32_t slot, bool weak) {
  Slot& entry = slots_[slot];
  if (entry.weak == weak) return;
  // Later, there may be no object left to tell its hash.
  indexIfAdopted(java, slot);
  jobject replacement = weak ? java->NewWeakGlobalRef(entry.object) : java->NewGlobalRef(entry.object);
  if (weak) {
    java->DeleteGlobalRef(entry.object);
  } else {
    java->DeleteWeakGlobalRef(entry.object);
  }
  entry.object = replacement;
  entry.weak = weak;
}

void Handles::weaken(JNIEnv* java, int32_t slot) {
  slots_[slot].alwaysWeak = true;
  setWeak(java, slot, true);
}

void Handles::release(JNIEnv* java, napi_value handle) {
  const int32_t slot = slotOf(handle);
  if (slot < 0) return;
  setSlotNumber(handle, -1);
  dropHandle(java, slot);
}

void Handles::dropHandle(JNIEnv* java, int32_t slot) {
  Slot& entry = slots_[slot];
  if (entry.handle) references_.drop(entry.handle);
  const bool collected = entry.weak && java->IsSameObject(entry.object, nullptr) == JNI_TRUE;
  if (!collected && (entry.attachment || entry.token || entry.memory || entry.alwaysWeak)) {
    setWeak(java, slot, true);
  } else {
    erase(java, slot);
  }
}

void Handles::erase(JNIEnv* java, int32_t slot) {
  Slot& entry = slots_[slot];
  attach(slot, nullptr);
  dropToken(entry);
  if (entry.weak) {
    java->DeleteWeakGlobalRef(entry.object);
  } else {
    java->DeleteGlobalRef(entry.object);
  }
  if (entry.isIndexed) index_.remove(entry.hash, slot);
  entry = {};
  free_.push_back(slot);
  size_.add(-1);
  if (latest_ == slot) latest_ = -1;
  if (latestClass_ == slot) latestClass_ = -1;
}

void Handles::attach(int32_t slot, napi_value value, int32_t owner) {
  owned_ -= slots_[slot].owner == 0 ? 0 : 1;
  slots_[slot].owner = value == nullptr ? 0 : owner;
  owned_ += slots_[slot].owner == 0 ? 0 : 1;
  Reference& attached = slots_[slot].attachment;
  if (attached) {
    references_.drop(attached);
    attachments_.add(-1);
  }
  if (value == nullptr) return;
  references_.hold(attached, value, false);
  attachments_.add();
}

void Handles::detachAllOf(int32_t owner) {
  for (int32_t slot = 0; isSlot(slot); slot++) {
    if (slots_[slot].owner == owner) attach(slot, nullptr);
  }
}

bool Handles::attachTo(JNIEnv* java, jobject object, napi_value value, std::shared_ptr<void> memory) {
  jint hash = 0;
  if (!hashOf(java, object, &hash)) return false;
  const int32_t slot = findOrAdd(java, object, hash);
  attach(slot, value);
  slots_[slot].memory = std::move(memory);
  if (!slots_[slot].handle) setWeak(java, slot, true);
  return true;
}

napi_value Handles::attachment(int32_t slot) const {
  napi_value value = slot < 0 ? nullptr : references_.read(slots_[slot].attachment);
  if (value == nullptr) napi_get_undefined(env_, &value);
  return value;
}

napi_value Handles::attachmentOf(JNIEnv* java, jobject object) {
  jint hash = 0;
  return locate(java, object, &hash) ? attachment(latest_) : nullptr;
}

napi_value Handles::ownerOf(JNIEnv* java, int32_t slot, napi_value attached) {
  const bool same = isSlot(slot) && references_.refersTo(slots_[slot].attachment, attached);
  const Local owner(java, same ? java->NewLocalRef(slots_[slot].object) : nullptr);
  return owner ? wrap(java, owner.get()) : attachment(-1);
}

napi_value Handles::token(int32_t slot, napi_value offered) {
  if (slot < 0) return attachment(-1);
  Reference& token = slots_[slot].token;
  if (!token && offered != nullptr) {
    references_.hold(token, offered, false);
    tokens_++;
  }
  return token ? references_.read(token) : attachment(-1);
}

void Handles::dropToken(Slot& slot) {
  if (!slot.token) return;
  references_.drop(slot.token);
  tokens_--;
}

void Handles::forEach(const std::function<void(int32_t, jobject, bool)>& visit) const {
  for (int32_t slot = 0; isSlot(slot); slot++) {
    if (slots_[slot].object != nullptr) visit(slot, slots_[slot].object, !slots_[slot].weak);
  }
}

bool Handles::holdsValues(int32_t slot) const {
  const Slot& entry = slots_[slot];
  return (entry.attachment || entry.token) && !entry.memory;
}

void Handles::holdValuesWeakly(int32_t slot, std::vector<napi_value>& values) {
  Slot& entry = slots_[slot];
  entry.hadAttachment = static_cast<bool>(entry.attachment);
  entry.hadToken = static_cast<bool>(entry.token);
  for (Reference* held : {&entry.attachment, &entry.token}) {
    if (!*held) continue;
    values.push_back(references_.read(*held));
    references_.hold(*held, values.back(), true);
  }
}

int Handles::holdValuesAgain(int32_t slot) {
  Slot& entry = slots_[slot];
  for (Reference* held : {&entry.attachment, &entry.token}) {
    if (*held) references_.hold(*held, references_.read(*held), false);
  }
  const int attachments = entry.hadAttachment && !entry.attachment ? 1 : 0;
  const int tokens = entry.hadToken && !entry.token ? 1 : 0;
  if (attachments > 0) attach(slot, nullptr);
  attachments_.add(-attachments);
  tokens_ -= tokens;
  return attachments + tokens;
}

void Handles::link(int32_t slot, napi_value standIn) {
  for (const Reference* each : {&slots_[slot].handle, &slots_[slot].attachment}) {
    if (*each) references_.link(references_.read(*each), {&standIn, 1});
  }
}

bool Handles::unlink(int32_t slot) {
  for (const Reference* each : {&slots_[slot].handle, &slots_[slot].attachment}) {
    if (*each) references_.unlink(references_.read(*each));
  }
  return slots_[slot].handle || slots_[slot].attachment;
}

void Handles::sweep(JNIEnv* java) {
  adopted_.clear();
  for (int32_t slot = 0; isSlot(slot); slot++) {
    const Slot& entry = slots_[slot];
    if (entry.object != nullptr && !entry.handle) dropHandle(java, slot);
    if (entry.object != nullptr && !entry.isIndexed) adopted_.push_back(slot);
  }
  nextSweep_ = std::max({kSmallestSweep, size() * 2, size() + (slots_.size() / 8)});
}

void Handles::clear(JNIEnv* java) {
  for (int32_t slot = 0; isSlot(slot); slot++) {
    Slot& entry = slots_[slot];
    if (entry.object == nullptr) continue;
    references_.drop(entry.handle);
    // Java may still read this memory, and nobody is left to learn when it stops.
    if (entry.memory) orphanedMemory_.push_back(std::move(entry.memory));
    erase(java, slot);
  }
  napi_delete_reference(env_, create_);
  napi_delete_reference(env_, key_);
}

}  // namespace tsjni
