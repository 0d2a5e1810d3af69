// The command runs under a keeper, a process of ours that does nothing but wait. The keeper is its
// parent, so the exit status arrives even if the caller ignores SIGCHLD. It also adopts the
// orphans, so they can be told from the caller's other children.
#include "process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/program.hpp"
#include "process_tree.hpp"

namespace mrrepair::detail {
namespace {

namespace fs = std::filesystem;

/// Each file counts for at least a block, so that endless empty files are a flood too.
std::uint64_t bytes_in(const fs::path& folder) {
  constexpr std::uint64_t block = 512;
  std::uint64_t total = 0;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; entry != end;
       entry.increment(error)) {
    struct stat status {};
    if (lstat(entry->path().c_str(), &status) == 0)
      total += std::max<std::uint64_t>(status.st_size, block);
  }
  return total;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

/// What the keeper tells the caller, through a pipe that closes once no descendant is left.
struct Message {
  int start_error = 0;  ///< The `errno`, if the command did not start.
  int status = 0;
  double processor_seconds = 0;
};

constexpr int keepers_pipe = 3;

/// All that the keeper needs, made before the fork. Other threads may hold locks at that moment, so
/// the keeper must not allocate.
struct Launch {
  std::vector<char*> arguments;
  std::vector<char*> environment;
  std::array<fs::path, 3> streams;
  rlim_t max_bytes = 0;
  pid_t caller = getpid();
};

[[noreturn]] void give_up() {
  const Message message{.start_error = errno};
  std::ignore = write(keepers_pipe, &message, sizeof message);
  _exit(EXIT_FAILURE);
}

/// Leaves the keeper with default signals, all blocked, and with only the streams and its pipe.
void shed_inherited_state(const Launch& launch, int pipe) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
  for (int number = 1; number < NSIG; ++number) std::ignore = signal(number, SIG_DFL);
  dup2(pipe, keepers_pipe);
  fcntl(keepers_pipe, F_SETFD, FD_CLOEXEC);
  closefrom(keepers_pipe + 1);
  for (int stream = 0; stream < 3; ++stream) {
    close(stream);  // It is now the lowest free number.
    const int flags = stream == STDIN_FILENO ? O_RDONLY : O_WRONLY | O_CREAT | O_APPEND;
    if (open(launch.streams[stream].c_str(), flags, S_IRUSR | S_IWUSR) != stream) give_up();
  }
  const rlimit file_size{launch.max_bytes, launch.max_bytes};
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_FSIZE, &file_size);
  setrlimit(RLIMIT_CORE, &no_core);
}

/// A process group of its own keeps Ctrl-C from the process, and it dies with its parent.
void detach() {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
}

pid_t start_command(const Launch& launch) {
  sigset_t none;
  sigemptyset(&none);
  const pid_t command = vfork();
  if (command == 0) {
    detach();
    sigprocmask(SIG_SETMASK, &none, nullptr);
    execvpe(launch.arguments[0], launch.arguments.data(), launch.environment.data());
  }
  if (command <= 0) give_up();
  return command;
}

[[noreturn]] void keep(const Launch& launch, int pipe) {
  shed_inherited_state(launch, pipe);
  detach();
  if (getppid() != launch.caller) _exit(EXIT_FAILURE);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  const pid_t command = start_command(launch);
  Message message;
  rusage usage{};
  for (pid_t ended = 0; ended != command && ended >= 0;)
    ended = wait4(-1, &message.status, 0, &usage);
  kill(-command, SIGKILL);
  for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
    message.processor_seconds +=
        static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  }
  std::ignore = write(keepers_pipe, &message, sizeof message);
  while (wait(nullptr) > 0) {
  }
  _exit(EXIT_SUCCESS);
}

/// Starts a keeper, and on every way out kills all its descendants.
class Keeper {
 public:
  explicit Keeper(const ProcessPlan& plan) : name_(plan.command.at(0)) {
    std::vector<std::string> command = plan.command;
    std::vector<std::string> environment{"TMPDIR=" + plan.folder.string()};
    for (char** variable = environ; *variable != nullptr; ++variable) {
      if (!std::string_view(*variable).starts_with("TMPDIR=")) environment.emplace_back(*variable);
    }
    const Launch launch{pointers_to(command),
                        pointers_to(environment),
                        {plan.standard_input, plan.folder / "stdout", plan.folder / "stderr"},
                        plan.max_bytes};
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_on_file("run", name_);
    pipe_ = Descriptor(ends[0]);
    const Descriptor keepers_end(ends[1]);
    pid_ = fork();
    if (pid_ < 0) fail_on_file("run", name_);
    if (pid_ == 0) keep(launch, keepers_end.get());
  }
  Keeper(const Keeper&) = delete;
  Keeper& operator=(const Keeper&) = delete;
  ~Keeper() {
    for (Message ignored;;) {
      if (!has_news()) {
        for (const pid_t process : tree().descendants) kill(process, SIGKILL);
      } else if (read(pipe_.get(), &ignored, sizeof ignored) <= 0) {
        break;
      }
    }
    while (waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  [[nodiscard]] ProcessTree tree() const { return process_tree(pid_); }

  /// Waits a moment for the command to end.
  [[nodiscard]] std::optional<Message> end() const {
    if (!has_news()) return std::nullopt;
    Message message;
    if (read(pipe_.get(), &message, sizeof message) != sizeof message)
      fail("the process that waits for '{}' was killed", name_);
    errno = message.start_error;
    if (errno != 0) fail_on_file("run", name_);
    return message;
  }

 private:
  [[nodiscard]] bool has_news() const {
    pollfd news{pipe_.get(), POLLIN, 0};
    return poll(&news, 1, 20) > 0;
  }

  std::string name_;
  pid_t pid_ = 0;
  Descriptor pipe_;
};

/// Charges a command for computing and for sleeping, but not for waiting its turn on a busy
/// machine. Sleep is found by looking now and then.
class Stopwatch {
 public:
  explicit Stopwatch(double limit) : longest_interval_(std::min(0.2, limit / 4)) {}

  /// For a command that is still running.
  double look(const Keeper& keeper) {
    if (elapsed() >= next_look_) {
      const ProcessTree tree = keeper.tree();
      if (!tree.is_busy) slept_ += interval_;
      computed_ = std::max(computed_, tree.seconds);
      interval_ = std::min(2 * interval_, longest_interval_);
      next_look_ = elapsed() + interval_;
    }
    return charge(computed_);
  }

  /// The upper bound is for many threads. The lower one ends a wait for a disk that never answers.
  [[nodiscard]] double charge(double processor_seconds) const {
    const double passed = elapsed();
    return std::clamp(std::max(processor_seconds, computed_) + slept_, passed / 200, passed);
  }

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(Clock::now() - started_).count();
  }

  Clock::time_point started_ = Clock::now();
  double longest_interval_;
  double interval_ = longest_interval_ / 5;
  double next_look_ = interval_;
  double computed_ = 0;
  double slept_ = 0;
};

}  // namespace

ScratchFolder::ScratchFolder() {
  std::error_code error;
  const fs::path parent = fs::temp_directory_path(error);
  if (error) fail("TMPDIR does not name a folder: {}", error.message());
  std::string name = fs::absolute(parent) / "mrrepair-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) fail_on_file("make a folder in", parent);
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

ProcessEnd run_process(const ProcessPlan& plan) {
  using How = ProcessEnd::How;
  const std::uint64_t bytes_before = bytes_in(plan.folder);
  const Keeper keeper(plan);
  for (Stopwatch watch(plan.seconds);;) {
    const std::optional<Message> end = keeper.end();
    if (plan.stop != nullptr && *plan.stop) throw Interrupted();
    const double seconds = end ? watch.charge(end->processor_seconds) : watch.look(keeper);
    if (std::max(bytes_in(plan.folder), bytes_before) - bytes_before >= plan.max_bytes)
      return {How::flooded, 0, seconds};
    if (!end && seconds > plan.seconds) return {How::timed_out, 0, seconds};
    if (!end) continue;
    if (!WIFSIGNALED(end->status)) return {How::exited, WEXITSTATUS(end->status), seconds};
    const int signal = WTERMSIG(end->status);
    return {signal == SIGXFSZ ? How::flooded : How::signalled, signal, seconds};
  }
}

}  // namespace mrrepair::detail
