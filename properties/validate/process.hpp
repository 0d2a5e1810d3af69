// Child processes that cannot outlive us, run on, or fill the disk.
#pragma once

#include <atomic>
#include <filesystem>
#include <vector>

namespace mrrepair::detail {

/// A new temporary folder, removed with all in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

struct ProcessPlan {
  std::vector<std::string> command;
  std::filesystem::path standard_input;
  /// Gets the files "stdout" and "stderr", and is the process's TMPDIR.
  std::filesystem::path folder;
  double seconds = 0;
  /// For each file that it writes, and for the whole folder.
  std::uint64_t max_bytes = 0;
  const std::atomic<bool>* stop = nullptr;
};

struct ProcessEnd {
  enum class How { exited, signalled, timed_out, flooded };

  How how = How::exited;
  int code = 0;  ///< The exit status, or the signal.
  /// The time that it computed or slept. That hardly depends on what else the machine does.
  double seconds = 0;
};

/// Runs the command, and then kills all that it has started. It neither needs nor changes any state
/// of the calling process. Throws Error if the command cannot be started, and Interrupted on a stop
/// request.
ProcessEnd run_process(const ProcessPlan& plan);

}  // namespace mrrepair::detail
