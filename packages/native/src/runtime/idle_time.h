#pragma once

#include <uv.h>

#include <cstdint>

namespace tsjni {

// libuv counts as idle only the time in its own poll, and the loop sleeps before that. Event loop utilization, by which
// servers shed load, would read 100%. No API adds to the count, so this finds it among the loop's internal fields.
class IdleTime {
 public:
  explicit IdleTime(uv_loop_t* loop);

  // The loop is idle for as long as this lives.
  class Period {
   public:
    explicit Period(IdleTime& time);
    ~Period();
    Period(const Period&) = delete;
    Period& operator=(const Period&) = delete;

   private:
    IdleTime& time_;
  };

 private:
  // As in libuv. `since` is zero while the loop is busy.
  struct Counts {
    uint64_t since;
    uint64_t total;
    uv_mutex_t lock;
  };

  // Null if they were not found. The loop then reads as busy.
  Counts* counts_ = nullptr;
};

}  // namespace tsjni
