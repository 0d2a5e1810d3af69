// Long calls into the library, which release the GIL and heed Ctrl-C.
#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <thread>

#include "mrrepair/claim.hpp"
#include "values.hpp"

namespace mrrepair::python {

/// Waits without the GIL. Throws if a signal handler raises meanwhile, as that of Ctrl-C does.
template <class Result>
void wait_for(const std::future<Result>& result) {
  for (bool ready = false; !ready;) {
    {
      const py::gil_scoped_release unlocked;
      ready = result.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
    }
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  }
}

/// Work on one text. Unless it is too quick to be worth a thread, it gets one, which is left to end
/// by itself after Ctrl-C. So `work` must own all that it uses.
template <class Work>
auto interruptible(bool is_quick, Work work) {
  if (is_quick) return work();
  std::packaged_task task(std::move(work));
  auto result = task.get_future();
  std::thread(std::move(task)).detach();
  wait_for(result);
  return result.get();
}

/// A call that may call back into Python, from any thread. The first exception there ends it.
class Call {
 public:
  [[nodiscard]] const std::atomic<bool>* stop() const { return &stop_; }

  /// For the library's threads: runs `work` with the GIL.
  template <class Work>
  auto in_python(Work work) {
    const py::gil_scoped_acquire locked;
    if (error_) throw Abandoned();
    try {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      return work();
    } catch (const py::error_already_set&) {
      keep_error();
      throw Abandoned();
    }
  }

  /// Tells `listener` ten times a second at most.
  Progress progress(py::handle listener) {
    if (listener.is_none()) return {};
    return [this, listener](std::string_view task, std::uint64_t done, std::uint64_t total) {
      const Clock::time_point now = Clock::now();
      if (now < next_progress_.load()) return;
      next_progress_ = now + std::chrono::milliseconds(100);
      in_python([&] { listener(task, done, total); });
    };
  }

  /// Work that calls a Python function stays on the caller's thread, where a debugger and Ctrl-C
  /// reach that function. Other work gets a thread, while the caller's watches for Ctrl-C.
  template <class Work>
  auto run(bool calls_python, Work work) {
    auto result = std::async(calls_python ? std::launch::deferred : std::launch::async, work);
    try {
      if (!calls_python) wait_for(result);
    } catch (const py::error_already_set&) {
      keep_error();
    }
    {
      const py::gil_scoped_release unlocked;
      result.wait();
    }
    if (error_) std::rethrow_exception(error_);
    return result.get();
  }

 private:
  using Clock = std::chrono::steady_clock;

  /// Not a std::exception, which the library would take for a finding.
  struct Abandoned {};

  void keep_error() {
    if (!error_) error_ = std::current_exception();
    stop_ = true;
  }

  std::atomic<bool> stop_ = false;
  std::exception_ptr error_;  // Guarded by the GIL.
  std::atomic<Clock::time_point> next_progress_{};
};

}  // namespace mrrepair::python
