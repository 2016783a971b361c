// Drives what threads share, for ThreadSanitizer. It follows the C++ memory model, so it also finds what only a CPU
// with weaker ordering would show.

#include <memory>
#include <thread>
#include <vector>

#include "platform/answer.h"
#include "runtime/fair_lock.h"
#include "runtime/home_thread.h"
#include "values/blocks.h"

namespace {

constexpr int kThreads = 8;
constexpr int kRounds = 20000;

struct Shared {
  tsjni::FairLock lock;
  std::unique_ptr<tsjni::HomeThread> home = tsjni::HomeThread::start();
  // Only the lock guards these.
  int64_t count = 0;
  tsjni::FairLock::Id latest = 0;
};

// A long turn makes the others ask for a handover, and then give up or go on waiting.
void takeTurn(Shared& shared, tsjni::FairLock::Id id, int round) {
  shared.count++;
  shared.latest = id;
  if (round % 1000 == 0) std::this_thread::sleep_for(std::chrono::milliseconds(round == 0 && id == 1 ? 150 : 1));
  if (round % 500 == 0) shared.home->run([&] { shared.latest = 0; });
}

int64_t work(Shared& shared, tsjni::FairLock::Id id, bool locks) {
  int64_t turns = 0;
  for (int round = 0; round < kRounds; round++) {
    if (round % 100 == 0) {
      const tsjni::Block block(tsjni::Block::kLarge);
      block.bytes()[0] = std::byte{1};
    }
    if (!locks) {
      shared.count++;
    } else if (round % 7 == 3 ? shared.lock.tryEnter(id)
                              : shared.lock.enter(id, id == 2, [&] { return id % 2 == 0; })) {
      takeTurn(shared, id, round);
      turns++;
      shared.lock.leave();
    }
  }
  return turns;
}

}  // namespace

int main(int count, char** /*arguments*/) {
  auto& shared = *new Shared();
  std::vector<tsjni::Answer> answers(kThreads);
  std::vector<std::thread> threads;
  threads.reserve(kThreads + 1);
  for (int i = 0; i < kThreads; i++) {
    threads.emplace_back([&, i] { answers[i].give(std::to_string(work(shared, i + 1, count == 1))); });
  }
  int64_t turns = 0;
  for (tsjni::Answer& answer : answers) turns += std::stoll(answer.await());

  const bool holds = shared.lock.enter(kThreads + 1, false, nullptr);
  bool entered = true;
  threads.emplace_back([&] { entered = shared.lock.enter(kThreads + 2, false, nullptr); });
  shared.lock.close();
  for (std::thread& thread : threads) thread.join();
  shared.home->run({});
  return holds && !entered && turns == shared.count ? 0 : 1;
}
