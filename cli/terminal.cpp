#include "terminal.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <map>
#include <mutex>

#include "mrrepair/io.hpp"
#include "mrrepair/names.hpp"

namespace mrrepair::cli {
namespace {

using Clock = std::chrono::steady_clock;

std::atomic<bool> interrupted = false;
std::atomic<int> interrupting_signal = 0;
std::atomic<bool> progress_is_shown = false;

void write_error_stream(std::string_view text) {
  std::ignore = write(STDERR_FILENO, text.data(), text.size());
}

void clear_progress() {
  if (progress_is_shown.exchange(false)) write_error_stream("\r\x1b[K");
}

std::string duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return seconds < 200'000 ? fmt::format("{:.1f} h", seconds / 3600)
                           : fmt::format("{:.3g} days", seconds / 86400);
}

class ProgressLine {
 public:
  void update(std::string_view task, std::uint64_t done, std::uint64_t total) {
    const std::scoped_lock lock(mutex_);
    const Clock::time_point now = Clock::now();
    // A resumed task does not begin at 0, so its rate counts from its first report.
    const auto [since, first] =
        starts_.try_emplace({std::string(task), total}, now, done).first->second;
    if (now - drawn_ < std::chrono::milliseconds(200)) return;
    drawn_ = now;
    std::string line = fmt::format("{}: {}", task, grouped(done));
    if (total > 0) line += " of " + grouped(total);
    if (done > first) {
      const double rate =
          static_cast<double>(done - first) / std::chrono::duration<double>(now - since).count();
      line += rate < 10 ? fmt::format(", {:.1f}/s", rate)
                        : fmt::format(", {}/s", grouped(static_cast<std::uint64_t>(rate)));
      if (total > done) line += ", " + duration(static_cast<double>(total - done) / rate) + " left";
    }
    write_error_stream("\r\x1b[K" + line);
    progress_is_shown = true;
  }

 private:
  std::mutex mutex_;
  std::map<std::pair<std::string, std::uint64_t>, std::pair<Clock::time_point, std::uint64_t>>
      starts_;
  Clock::time_point drawn_ = Clock::now();
};

void note_interrupt(int signal) {
  interrupting_signal = signal;
  interrupted = true;
}

}  // namespace

void guard_standard_descriptors() {
  for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(number, F_GETFD) < 0) open("/dev/null", number == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

void print(std::string_view text) {
  clear_progress();
  write_file("-", text);
}

void tell(std::string_view message) {
  clear_progress();
  write_error_stream("mrrepair: " + printable(message) + '\n');
}

Progress progress_line() {
  if (isatty(STDERR_FILENO) == 0) return {};
  return [line = std::make_shared<ProgressLine>()](std::string_view task, std::uint64_t done,
                                                   std::uint64_t total) {
    line->update(task, done, total);
  };
}

const std::atomic<bool>* catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    // Under nohup, a hang-up stays ignored.
    if (std::signal(signal, note_interrupt) == SIG_IGN && signal == SIGHUP)
      std::ignore = std::signal(signal, SIG_IGN);
  }
  return &interrupted;
}

void obey_interrupt() {
  clear_progress();
  if (!interrupted) return;
  std::ignore = std::signal(interrupting_signal, SIG_DFL);
  std::ignore = std::raise(interrupting_signal);
}

}  // namespace mrrepair::cli
