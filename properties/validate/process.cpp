#include "process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <fstream>
#include <sstream>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/program.hpp"

namespace mrrepair::detail {
namespace {

namespace fs = std::filesystem;

std::set<pid_t> our_children() {
  std::set<pid_t> children;
  std::error_code error;
  for (fs::directory_iterator entry("/proc", error), end; entry != end; entry.increment(error)) {
    std::string line;  // "pid (name) state parent ..."
    if (!std::getline(std::ifstream(entry->path() / "stat"), line) ||
        line.find(')') == std::string::npos)
      continue;
    char state = 0;
    pid_t parent = 0;
    std::istringstream(line.substr(line.rfind(')') + 1)) >> state >> parent;
    if (parent == getpid()) children.insert(std::stoi(line));
  }
  return children;
}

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

Descriptor open_or_fail(const fs::path& path, int flags) {
  Descriptor file(open(path.c_str(), flags | O_CLOEXEC, S_IRUSR | S_IWUSR));
  if (!file.is_open()) fail_on_file("open", path);
  return file;
}

/// Kills the child's process group, and reaps it, on every way out.
class Child {
 public:
  explicit Child(const ProcessPlan& plan) {
    std::vector<std::string> command = plan.command;
    std::vector<std::string> environment{"TMPDIR=" + plan.folder.string()};
    for (char** variable = environ; *variable != nullptr; ++variable) {
      if (!std::string_view(*variable).starts_with("TMPDIR=")) environment.emplace_back(*variable);
    }
    const std::vector<char*> arguments = pointers_to(command);
    const std::vector<char*> variables = pointers_to(environment);
    const std::array streams{open_or_fail(plan.standard_input, O_RDONLY),
                             open_or_fail(plan.folder / "stdout", O_WRONLY | O_CREAT),
                             open_or_fail(plan.folder / "stderr", O_WRONLY | O_CREAT)};
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_on_file("run", command[0]);
    const Descriptor from_child(ends[0]);
    Descriptor to_parent(ends[1]);

    pid_ = fork();
    if (pid_ < 0) fail_on_file("run", command[0]);
    if (pid_ == 0) {  // Other threads may hold locks, so nothing here allocates.
      const rlimit file_size{plan.max_bytes, plan.max_bytes};
      const rlimit no_core{0, 0};
      setpgid(0, 0);
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      setrlimit(RLIMIT_FSIZE, &file_size);
      setrlimit(RLIMIT_CORE, &no_core);
      std::ignore = signal(SIGXFSZ, SIG_DFL);
      for (int stream = 0; stream < 3; ++stream) dup2(streams[stream].get(), stream);
      execvpe(arguments[0], arguments.data(), variables.data());
      const int cause = errno;
      std::ignore = write(to_parent.get(), &cause, sizeof cause);
      _exit(EXIT_FAILURE);
    }
    setpgid(pid_, pid_);
    to_parent = Descriptor();
    if (int cause = 0; read(from_child.get(), &cause, sizeof cause) == sizeof cause) {
      end();
      errno = cause;
      fail_on_file("run", command[0]);
    }
    handle_ = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, pid_, 0)));
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() { end(); }

  /// Waits a moment for the child to end. It stays a zombie, so its group's id stays ours.
  [[nodiscard]] bool has_ended() const {
    pollfd ended{handle_.get(), POLLIN, 0};
    poll(&ended, 1, handle_.is_open() ? 10 : 1);
    siginfo_t info{};
    return waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
  }

  /// Returns the child's wait status.
  int end() {
    int status = 0;
    if (const pid_t pid = std::exchange(pid_, 0); pid > 0) {
      kill(-pid, SIGKILL);
      kill(pid, SIGKILL);
      while (waitpid(pid, &status, 0) < 0 && errno == EINTR) {
      }
      while (waitpid(-pid, nullptr, 0) > 0 || errno == EINTR) errno = 0;
    }
    return status;
  }

 private:
  pid_t pid_ = 0;
  Descriptor handle_;
};

}  // namespace

ScratchFolder::ScratchFolder(const fs::path& parent) {
  std::string name = fs::absolute(parent) / "mrrepair-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) fail_on_file("make a folder in", parent);
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

OrphanGuard::OrphanGuard() : earlier_children_(our_children()) { prctl(PR_SET_CHILD_SUBREAPER, 1); }

OrphanGuard::~OrphanGuard() {
  for (bool found = true; found;) {  // A killed orphan leaves us its own children.
    found = false;
    for (const pid_t child : our_children()) {
      if (earlier_children_.contains(child) || kill(child, SIGKILL) != 0) continue;
      waitpid(child, nullptr, 0);
      found = true;
    }
  }
  prctl(PR_SET_CHILD_SUBREAPER, 0);
}

ProcessEnd run_process(const ProcessPlan& plan) {
  using How = ProcessEnd::How;
  const std::uint64_t bytes_before = bytes_in(plan.folder);
  const auto is_flooded = [&] { return bytes_in(plan.folder) >= bytes_before + plan.max_bytes; };
  Child child(plan);
  const auto started = std::chrono::steady_clock::now();
  const auto elapsed = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  };
  for (bool ended = false; !ended;) {
    ended = child.has_ended();
    if (plan.stop != nullptr && *plan.stop) throw Interrupted();
    if (is_flooded()) return {How::flooded, 0, elapsed()};
    if (!ended && elapsed() > plan.seconds) return {How::timed_out, 0, elapsed()};
  }
  const int status = child.end();
  if (!WIFSIGNALED(status)) return {How::exited, WEXITSTATUS(status), elapsed()};
  return {WTERMSIG(status) == SIGXFSZ ? How::flooded : How::signalled, WTERMSIG(status), elapsed()};
}

}  // namespace mrrepair::detail
