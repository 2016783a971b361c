#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace tsjni {

// A directed graph of numbered nodes.
class Graph {
 public:
  using Node = uint32_t;

  Graph(size_t size, std::span<const std::pair<Node, Node>> edges, bool isReversed)
      : ends_(size + 1), targets_(edges.size()) {
    for (const auto& [from, to] : edges) ends_[isReversed ? to : from]++;
    std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
    for (const auto& [from, to] : edges) targets_[--ends_[isReversed ? to : from]] = isReversed ? from : to;
  }

  std::span<const Node> successorsOf(Node node) const {
    return std::span(targets_).subspan(ends_[node], ends_[node + 1] - ends_[node]);
  }

  // Marks the nodes below `count` that pass the test, and all that they lead to.
  template <typename Test>
  std::vector<bool> reachedFrom(size_t count, Test isStart) const {
    std::vector<bool> isReached(ends_.size() - 1);
    std::vector<Node> open;
    for (Node node = 0; node < count; node++) {
      if (isStart(node)) open.push_back(node);
    }
    while (!open.empty()) {
      const Node node = open.back();
      open.pop_back();
      if (isReached[node]) continue;
      isReached[node] = true;
      open.insert(open.end(), successorsOf(node).begin(), successorsOf(node).end());
    }
    return isReached;
  }

 private:
  // Once it is built: where the successors of each node begin, which is where those of the one before end.
  std::vector<size_t> ends_;
  std::vector<Node> targets_;
};

}  // namespace tsjni
