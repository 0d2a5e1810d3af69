// The second thread of a run.
#pragma once

#include <atomic>
#include <thread>

namespace mrrepair::detail {

/// What two threads write must lie this far apart, or they fight over a cache line.
inline constexpr std::size_t cache_line = 64;

/// Handing over a task takes about a tenth of a microsecond, so a single step can be shared. The
/// thread starts with the first task, polls for the next one, and sleeps if none comes soon.
class Partner {
 public:
  Partner() = default;
  Partner(const Partner&) = delete;
  Partner& operator=(const Partner&) = delete;
  ~Partner();

  /// Calls `task(0)` and `task(1)`, and returns when both are done. If the second thread has not
  /// taken its half by the end of the first, the caller does. So a busy machine does not stall a
  /// run. The task must not throw, and must not use the meter.
  template <class Task>
  void share(const Task& task) {
    share(&task, [](const void* of, std::size_t half) { (*static_cast<const Task*>(of))(half); });
  }

 private:
  enum class State { idle, offered, taken, dismissed };
  using Call = void (*)(const void* task, std::size_t half);

  void share(const void* task, Call call);
  void serve();

  alignas(cache_line) std::atomic<State> state_ = State::idle;
  const void* task_ = nullptr;
  Call call_ = nullptr;
  bool started_ = false;
  std::thread thread_;
};

}  // namespace mrrepair::detail
