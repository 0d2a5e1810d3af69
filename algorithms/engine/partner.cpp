#include "partner.hpp"

#include <pthread.h>
#include <sched.h>

#include <system_error>
#include <utility>

namespace mrrepair::detail {
namespace {

/// Returns once `value` differs from `old`. Waking a thread takes longer than most gaps between
/// tasks, so it polls first.
template <class T>
void await_change(const std::atomic<T>& value, T old) {
  constexpr int polls = 1 << 14;
  for (int i = 0; i < polls; ++i) {
    if (value.load(std::memory_order_acquire) != old) return;
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
  }
  value.wait(old);
}

/// Linux often starts a thread on its creator's core, and leaves it there for much of a short run.
/// So this moves it off once. It is then free to go wherever it could before.
void move_to_another_core([[maybe_unused]] std::thread& thread) {
#ifdef __linux__
  cpu_set_t allowed;
  const int here = sched_getcpu();
  if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(here, &others);
  if (pthread_setaffinity_np(thread.native_handle(), sizeof others, &others) == 0)
    pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
#endif
}

}  // namespace

Partner::~Partner() {
  if (!thread_.joinable()) return;
  state_ = State::dismissed;
  state_.notify_all();
  thread_.join();
}

void Partner::share(const void* task, Call call) {
  if (!std::exchange(started_, true)) {
    try {
      thread_ = std::thread([this] { serve(); });
      move_to_another_core(thread_);
    } catch (const std::system_error&) {
      // The system has no thread to spare, so no offer will be taken.
    }
  }
  task_ = task;
  call_ = call;
  state_ = State::offered;
  state_.notify_all();
  call(task, 0);
  if (State offered = State::offered; state_.compare_exchange_strong(offered, State::idle)) {
    call(task, 1);
  } else {
    await_change(state_, State::taken);
  }
}

void Partner::serve() {
  for (State seen = State::idle; seen != State::dismissed;) {
    await_change(state_, State::idle);
    seen = State::offered;
    if (!state_.compare_exchange_strong(seen, State::taken)) continue;
    call_(task_, 1);
    state_ = State::idle;
    state_.notify_all();
  }
}

}  // namespace mrrepair::detail
