#pragma once

#include <jni.h>
#include <jvmti.h>

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "jni/stopped_world.h"

namespace tsjni {

// A Java object that JavaScript knows. `isStrong` says that `object` is a global reference, and no weak one.
struct Anchor {
  jobject object;
  bool isStrong;
};

// Learns with JVMTI how the objects that Java's own roots do not reach refer to each other. The anchors' global
// references count as no roots. Java's threads are suspended from `run` until this ends, so none can take such an
// object out of a weak reference meanwhile. Where they cannot be suspended, weak references count as strong ones.
class HeapWalk {
 public:
  // The anchors are the first nodes.
  using Node = uint32_t;
  using Edge = std::pair<Node, Node>;

  explicit HeapWalk(JNIEnv* java);
  ~HeapWalk();
  HeapWalk(const HeapWalk&) = delete;
  HeapWalk& operator=(const HeapWalk&) = delete;

  // False if the JVM cannot do it.
  bool run(std::span<const Anchor> anchors);

  size_t size() const { return isRooted_.size(); }
  bool isRooted(Node node) const { return isRooted_[node]; }
  // The nodes below this number are anchors, or what weak references refer to.
  size_t starts() const { return starts_; }
  std::vector<Edge>& edges() { return edges_; }
  // Does to the weak references to these nodes what Java's collector would.
  void clearReferencesTo(const std::vector<bool>& isDead);

 private:
  static constexpr Node kNoNode = UINT32_MAX;

  struct ClassInfo {
    // The index that JVMTI gives the field `referent`, if that is not to be followed.
    jint weakField = -1;
    uint32_t instances = 0;
  };
  struct WeakLink {
    jweak reference;
    Node target;
  };
  // One reference, as JVMTI reports it.
  struct Step {
    jvmtiHeapReferenceKind kind;
    jlong classTag;
    jlong* tag;
    const jlong* referrerTag;
    jint length;
  };

  bool findJdkMembers();
  bool tagClasses(bool seesWeak);
  jint referentIndexIn(jclass type) const;
  bool listReferences();
  jobject referentOf(const WeakLink& link) const;
  Node nodeOf(jobject object);
  void hold(jobject object);
  bool follow(jint (HeapWalk::*visit)(const Step&));
  jint visitFromRoots(const Step& step);
  jint visitFromStarts(const Step& step);

  JNIEnv* java_;
  jvmtiEnv* tools_ = nullptr;
  std::optional<StoppedWorld> world_;
  jclass reference_ = nullptr;
  jclass weak_ = nullptr;
  jclass soft_ = nullptr;
  jclass phantom_ = nullptr;
  jfieldID referent_ = nullptr;
  jint referentPosition_ = 0;
  jmethodID enqueue_ = nullptr;
  std::vector<jfieldID> classFields_;
  jint (HeapWalk::*visit_)(const Step&) = nullptr;
  std::vector<ClassInfo> classes_;
  std::vector<bool> isRooted_;
  // For each anchor: its own global reference has yet to be met.
  std::vector<bool> hasOwnReference_;
  size_t starts_ = 0;
  std::vector<Edge> edges_;
  std::vector<WeakLink> weakLinks_;
  std::vector<jweak> cleared_;
  std::vector<jobject> held_;
};

}  // namespace tsjni
