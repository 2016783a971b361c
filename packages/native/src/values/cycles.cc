#include "values/cycles.h"

#include <algorithm>
#include <mutex>
#include <vector>

#include "jni/heap_walk.h"
#include "values/graph.h"
#include "values/value_state.h"

namespace tsjni {
namespace {

using Node = Graph::Node;

// One run, on the part of Java's heap that its own roots do not reach.
class Collection {
 public:
  Collection(ValueState& isolate, const std::vector<int32_t>& slots, const std::vector<Anchor>& anchors, HeapWalk& walk)
      : isolate_(isolate),
        handles_(isolate.handles),
        slots_(slots),
        walk_(walk),
        graph_(walk.size(), walk.edges(), false) {
    const auto isHandle = [&](Node node) { return anchors[node].isStrong; };
    const std::vector<bool> isExplained = graph_.reachedFrom(anchors.size(), isHandle);
    // Java's collector has just spared these, so what no handle leads to has a root that JVMTI does not report.
    const std::vector<bool> isHeld = graph_.reachedFrom(walk.starts(), [&](Node node) { return !isExplained[node]; });
    for (Node node = 0; node < slots.size(); node++) {
      isSuspect_.push_back(!walk.isRooted(node) && !isHeld[node] && handles_.holdsValues(slots[node]));
    }
    leadsToSuspect_ =
        Graph(walk.size(), walk.edges(), true).reachedFrom(slots.size(), [&](Node node) { return isSuspect_[node]; });
    isDead_.resize(walk.size());
    for (Node node = 0; node < walk.size(); node++) isDead_[node] = leadsToSuspect_[node] && !isHeld[node];
  }

  int64_t run() {
    if (std::ranges::find(isSuspect_, true) == isSuspect_.end()) return 0;
    isolate_.realm.v8().threads.inScope([&] { showPaths(); });
    isolate_.realm.v8().heap.collect();
    int64_t freed = 0;
    std::vector<bool> hasSurvived(slots_.size());
    for (Node node = 0; node < slots_.size(); node++) {
      if (!leadsToSuspect_[node]) continue;
      isolate_.realm.v8().threads.inScope([&] {
        hasSurvived[node] = handles_.unlink(slots_[node]);
        if (isSuspect_[node]) freed += handles_.holdValuesAgain(slots_[node]);
      });
    }
    const std::vector<bool> isAlive = graph_.reachedFrom(slots_.size(), [&](Node node) { return hasSurvived[node]; });
    for (Node node = 0; node < isDead_.size(); node++) isDead_[node] = isDead_[node] && !isAlive[node];
    walk_.clearReferencesTo(isDead_);
    return freed;
  }

 private:
  // The one successor that matters, for a node that only passes a path on. Otherwise the node itself.
  Node nextOf(Node node) const {
    if (node < slots_.size()) return node;
    Node next = node;
    for (const Node each : graph_.successorsOf(node)) {
      if (!leadsToSuspect_[each] || each == node || each == next) continue;
      if (next != node) return node;
      next = each;
    }
    return next;
  }

  // Gives each object that leads to a suspect a stand-in, which refers to those of its successors and to what it holds.
  void showPaths() {
    std::vector<napi_value> standIns(walk_.size());
    std::vector<Node> own;
    for (Node node = 0; node < walk_.size(); node++) {
      if (!leadsToSuspect_[node] || nextOf(node) != node) continue;
      napi_create_object(isolate_.env, &standIns[node]);
      own.push_back(node);
    }
    for (const Node node : own) {
      std::vector<napi_value> parts;
      for (const Node each : graph_.successorsOf(node)) {
        if (leadsToSuspect_[each]) parts.push_back(standInOf(each, standIns));
      }
      if (node < slots_.size()) handles_.link(slots_[node], standIns[node]);
      if (node < slots_.size() && isSuspect_[node]) handles_.holdValuesWeakly(slots_[node], parts);
      isolate_.realm.v8().references.link(standIns[node], parts);
    }
  }

  napi_value standInOf(Node first, std::vector<napi_value>& standIns) const {
    Node last = first;
    while (standIns[last] == nullptr) last = nextOf(last);
    for (Node node = first; node != last; node = nextOf(node)) standIns[node] = standIns[last];
    return standIns[last];
  }

  ValueState& isolate_;
  Handles& handles_;
  const std::vector<int32_t>& slots_;
  HeapWalk& walk_;
  Graph graph_;
  // By anchor: it holds a JavaScript value, and only handles lead to it.
  std::vector<bool> isSuspect_;
  std::vector<bool> leadsToSuspect_;
  std::vector<bool> isDead_;
};

}  // namespace

int64_t collectCycles(ValueState& isolate, JNIEnv* java) {
  // Two isolates would suspend each other.
  static std::mutex onlyOne;
  const std::scoped_lock guard(onlyOne);
  std::vector<int32_t> slots;
  std::vector<Anchor> anchors;
  isolate.handles.forEach([&](int32_t slot, jobject object, bool isStrong) {
    slots.push_back(slot);
    anchors.push_back({object, isStrong});
  });
  HeapWalk walk(java);
  return walk.run(anchors) ? Collection(isolate, slots, anchors, walk).run() : -1;
}

}  // namespace tsjni
