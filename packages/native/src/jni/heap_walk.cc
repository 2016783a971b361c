#include "jni/heap_walk.h"

#include <algorithm>

#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

// A node's tag is its number and one. A class's is below kListed, and tells its place in `classes_`.
constexpr jlong kRooted = -1;
constexpr jlong kListed = -2;
constexpr jlong kFirstClass = -3;

// The second walk must not tag all of the heap on its way, and cannot ask what the first has seen. So that one marks
// the objects through which garbage mostly leads into live data: those of rare classes, long arrays, and some of the
// rest.
constexpr uint32_t kLandmarkSpacing = 64;

constexpr jint kVisit = JVMTI_VISIT_OBJECTS;
constexpr jint kSkip = 0;

bool isUnknown(jlong tag) { return tag == 0 || tag == kListed; }

jvmtiIterationControl JNICALL tagAsListed(jlong /*classTag*/, jlong /*size*/, jlong* tag, void* /*data*/) {
  *tag = kListed;
  return JVMTI_ITERATION_CONTINUE;
}

void addInterfacesOf(JNIEnv* java, jvmtiEnv* tools, jclass type, std::vector<jclass>& found) {
  ToolArray<jclass> direct(tools);
  tools->GetImplementedInterfaces(type, &direct.count, &direct.items);
  for (jclass each : direct) {
    if (std::ranges::any_of(found, [&](jclass other) { return java->IsSameObject(each, other) == JNI_TRUE; })) continue;
    found.push_back(each);
    addInterfacesOf(java, tools, each, found);
  }
}

}  // namespace

HeapWalk::HeapWalk(JNIEnv* java) : java_(java) {
  void* tools = nullptr;
  if (Vm::get()->machine->GetEnv(&tools, JVMTI_VERSION_1_2) == JNI_OK) tools_ = static_cast<jvmtiEnv*>(tools);
}

HeapWalk::~HeapWalk() {
  world_.reset();
  if (tools_ != nullptr) tools_->DisposeEnvironment();
  for (jweak each : cleared_) {
    const Local reference(java_, java_->NewLocalRef(each));
    if (reference) java_->CallNonvirtualBooleanMethod(reference.get(), reference_, enqueue_);
    java_->ExceptionClear();
  }
  for (const WeakLink& link : weakLinks_) java_->DeleteWeakGlobalRef(link.reference);
  for (jobject each : held_) java_->DeleteGlobalRef(each);
}

bool HeapWalk::run(std::span<const Anchor> anchors) {
  jvmtiCapabilities wanted{};
  wanted.can_tag_objects = 1;
  if (tools_ == nullptr || tools_->AddCapabilities(&wanted) != JVMTI_ERROR_NONE || !findJdkMembers()) return false;
  const bool seesWeak = world_.emplace(java_, tools_).isStopped();
  if (!tagClasses(seesWeak)) return false;
  if (seesWeak &&
      (tools_->IterateOverInstancesOfClass(weak_, JVMTI_HEAP_OBJECT_EITHER, tagAsListed, nullptr) != JVMTI_ERROR_NONE ||
       tools_->IterateOverInstancesOfClass(soft_, JVMTI_HEAP_OBJECT_EITHER, tagAsListed, nullptr) != JVMTI_ERROR_NONE ||
       !listReferences())) {
    return false;
  }
  for (const Anchor& anchor : anchors) {
    const bool isNew = nodeOf(anchor.object) == hasOwnReference_.size();
    // A class, or an object that is gone.
    if (!isNew) isRooted_.push_back(true);
    hasOwnReference_.push_back(anchor.isStrong);
  }
  for (WeakLink& link : weakLinks_) link.target = nodeOf(Local(java_, referentOf(link)).get());
  starts_ = size();
  if (!follow(&HeapWalk::visitFromRoots)) return false;

  for (Node node = 0; node < anchors.size(); node++) {
    if (!isRooted(node) && !anchors[node].isStrong) hold(anchors[node].object);
  }
  for (const WeakLink& link : weakLinks_) {
    if (link.target != kNoNode && !isRooted(link.target)) hold(Local(java_, referentOf(link)).get());
  }
  return follow(&HeapWalk::visitFromStarts);
}

bool HeapWalk::findJdkMembers() {
  reference_ = findClass(java_, names::kReference);
  weak_ = findClass(java_, names::kWeakReference);
  soft_ = findClass(java_, names::kSoftReference);
  phantom_ = findClass(java_, names::kPhantomReference);
  referent_ = findField(java_, names::kReferent);
  enqueue_ = findMethod(java_, names::kEnqueue);
  // FollowReferences reports no field of a Class object, and these two hold the application's data.
  classFields_ = {findField(java_, names::kClassValueMap), findField(java_, names::kClassData)};
  if (Local(java_, takeException(java_))) return false;
  ToolArray<jfieldID> fields(tools_);
  tools_->GetClassFields(reference_, &fields.count, &fields.items);
  referentPosition_ = static_cast<jint>(std::ranges::find(fields, referent_) - fields.begin());
  return referentPosition_ < fields.count;
}

// All classes count as roots.
bool HeapWalk::tagClasses(bool seesWeak) {
  const LocalFrame frame(java_, 16);
  ToolArray<jclass> loaded(tools_);
  if (tools_->GetLoadedClasses(&loaded.count, &loaded.items) != JVMTI_ERROR_NONE) return false;
  allowForToolLocals(java_);
  for (jclass type : loaded) {
    tools_->SetTag(type, kFirstClass - static_cast<jlong>(classes_.size()));
    const auto isA = [&](jclass base) { return java_->IsAssignableFrom(type, base) == JNI_TRUE; };
    const bool isWeak = isA(phantom_) || (seesWeak && (isA(weak_) || isA(soft_)));
    classes_.push_back({.weakField = isWeak ? referentIndexIn(type) : -1});
    hold(type);
    for (jfieldID field : classFields_) hold(Local(java_, java_->GetObjectField(type, field)).get());
  }
  return true;
}

// JVMTI numbers the fields of all interfaces first, and then those of the classes from Object down.
jint HeapWalk::referentIndexIn(jclass type) const {
  const LocalFrame frame(java_, 256);
  std::vector<jclass> interfaces;
  for (jclass each = type; each != nullptr; each = java_->GetSuperclass(each))
    addInterfacesOf(java_, tools_, each, interfaces);
  jint index = referentPosition_;
  for (jclass each : interfaces) {
    ToolArray<jfieldID> fields(tools_);
    // An interface that is not linked has no instances that implement it.
    tools_->GetClassFields(each, &fields.count, &fields.items);
    index += fields.count;
  }
  return index;
}

// Local references to them would be roots.
bool HeapWalk::listReferences() {
  const LocalFrame frame(java_, 16);
  ToolArray<jobject> found(tools_);
  if (tools_->GetObjectsWithTags(1, &kListed, &found.count, &found.items, nullptr) != JVMTI_ERROR_NONE) return false;
  allowForToolLocals(java_);
  for (jobject reference : found) weakLinks_.push_back({java_->NewWeakGlobalRef(reference), kNoNode});
  return true;
}

jobject HeapWalk::referentOf(const WeakLink& link) const {
  const Local reference(java_, java_->NewLocalRef(link.reference));
  return reference ? java_->GetObjectField(reference.get(), referent_) : nullptr;
}

HeapWalk::Node HeapWalk::nodeOf(jobject object) {
  jlong tag = 0;
  if (object == nullptr || tools_->GetTag(object, &tag) != JVMTI_ERROR_NONE) return kNoNode;
  if (!isUnknown(tag)) return tag > 0 ? static_cast<Node>(tag - 1) : kNoNode;
  isRooted_.push_back(false);
  tools_->SetTag(object, static_cast<jlong>(size()));
  return static_cast<Node>(size() - 1);
}

void HeapWalk::hold(jobject object) {
  if (jobject global = object == nullptr ? nullptr : java_->NewGlobalRef(object)) held_.push_back(global);
}

bool HeapWalk::follow(jint (HeapWalk::*visit)(const Step&)) {
  visit_ = visit;
  jvmtiHeapCallbacks callbacks{};
  callbacks.heap_reference_callback = [](jvmtiHeapReferenceKind kind, const jvmtiHeapReferenceInfo* info,
                                         jlong classTag, jlong referrerClassTag, jlong /*size*/, jlong* tag,
                                         jlong* referrerTag, jint length, void* data) {
    auto& walk = *static_cast<HeapWalk*>(data);
    const bool isWeak = kind == JVMTI_HEAP_REFERENCE_FIELD && referrerClassTag <= kFirstClass &&
                        walk.classes_[kFirstClass - referrerClassTag].weakField == info->field.index;
    return isWeak ? kSkip : (walk.*walk.visit_)({kind, classTag, tag, referrerTag, length});
  };
  return tools_->FollowReferences(0, nullptr, nullptr, &callbacks, this) == JVMTI_ERROR_NONE;
}

jint HeapWalk::visitFromRoots(const Step& step) {
  if (*step.tag > 0) {
    const auto node = static_cast<Node>(*step.tag - 1);
    // Whichever report is that of the anchor's own reference, any second one is of another's.
    if (step.kind == JVMTI_HEAP_REFERENCE_JNI_GLOBAL && node < hasOwnReference_.size() && hasOwnReference_[node]) {
      hasOwnReference_[node] = false;
      return kSkip;
    }
    isRooted_[node] = true;
  } else if (isUnknown(*step.tag) && step.classTag <= kFirstClass) {
    const uint32_t seen = classes_[kFirstClass - step.classTag].instances++;
    if (seen < kLandmarkSpacing || seen % kLandmarkSpacing == 0 || step.length >= static_cast<jint>(kLandmarkSpacing))
      *step.tag = kRooted;
  }
  return kVisit;
}

jint HeapWalk::visitFromStarts(const Step& step) {
  const bool isRoot = step.referrerTag == nullptr || *step.referrerTag <= 0;
  if (isUnknown(*step.tag) && !isRoot) {
    isRooted_.push_back(false);
    *step.tag = static_cast<jlong>(size());
  }
  if (*step.tag <= 0 || isRooted_[*step.tag - 1]) return kSkip;
  if (!isRoot) edges_.emplace_back(*step.referrerTag - 1, *step.tag - 1);
  return kVisit;
}

void HeapWalk::clearReferencesTo(const std::vector<bool>& isDead) {
  for (const WeakLink& link : weakLinks_) {
    if (link.target == kNoNode || !isDead[link.target]) continue;
    const Local reference(java_, java_->NewLocalRef(link.reference));
    if (!reference) continue;
    java_->SetObjectField(reference.get(), referent_, nullptr);
    cleared_.push_back(link.reference);
  }
}

}  // namespace tsjni
