// Where a path leads, and writing there whole or not at all.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <charconv>
#include <filesystem>

#include "mrrepair/detail/files.hpp"

namespace mrrepair {
namespace {

namespace fs = std::filesystem;
using detail::Descriptor;
using detail::fail_on_file;

constexpr mode_t anyone_may_write = 0666;  // Less the umask.

fs::path folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

std::string hidden_name_beside(const std::string& target) {
  static std::atomic<unsigned> count = 0;
  return folder_of(target) / fmt::format(".mrrepair-{}-{}.tmp", getpid(), count++);
}

/// The number, if the path is an entry of this process's table of descriptors.
std::optional<int> descriptor_at(const fs::path& path) {
  const std::string last = path.filename();
  int number = 0;
  const auto [end, error] = std::from_chars(last.data(), last.data() + last.size(), number);
  if (error != std::errc() || end != last.data() + last.size()) return std::nullopt;
  for (const char* const table : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    std::error_code absent;
    if (folder_of(path) == table || fs::equivalent(folder_of(path), table, absent)) return number;
  }
  return std::nullopt;
}

/// What a path leads to once its links are followed: an open descriptor, or a name.
struct Place {
  std::optional<int> descriptor;
  fs::path name;
  bool exists = false;
  struct stat status {};

  explicit Place(int number) : descriptor(number) { exists = fstat(number, &status) == 0; }

  /// A regular file can only be replaced, since that alone is all or nothing. An open descriptor
  /// keeps the position and the append mode that its owner gave it.
  [[nodiscard]] bool is_replaced() const {
    return !descriptor && !name.empty() && (!exists || S_ISREG(status.st_mode));
  }

  [[nodiscard]] bool is_same_as(const Place& other) const {
    if (exists && other.exists)
      return status.st_dev == other.status.st_dev && status.st_ino == other.status.st_ino;
    if (descriptor || other.descriptor) return descriptor == other.descriptor;
    std::error_code absent;
    return name.filename() == other.name.filename() &&
           fs::equivalent(folder_of(name), folder_of(other.name), absent);
  }

  /// `dash` is the descriptor that "-" stands for.
  static Place of(const std::string& path, int dash = STDOUT_FILENO) {
    if (path == "-") return Place(dash);
    constexpr int most_links = 40;  // The kernel's limit too, so it reports the loop.
    fs::path name = path;
    for (int links = 0; links < most_links; ++links) {
      if (const auto number = descriptor_at(name)) return Place(*number);
      std::error_code no_link;
      const fs::path target = fs::read_symlink(name, no_link);
      if (no_link) return Place(name, path);
      name = folder_of(name) / target;
    }
    return Place("", path);
  }

 private:
  Place(fs::path followed, const std::string& path) : name(std::move(followed)) {
    exists = stat(path.c_str(), &status) == 0;
  }
};

}  // namespace

/// The contents go to a file without a name, so not even a kill leaves a part of them behind.
/// Where the file system has no such files, a hidden temporary one serves.
struct OutputFile::State {
  std::string path;
  std::string target;     // With links followed. Empty if written directly.
  std::string temporary;  // Empty while the file has no name.
  Descriptor file;

  void open_beside_target() {
#ifdef O_TMPFILE
    if (access("/proc/self/fd", F_OK) == 0) {
      file = Descriptor(
          open(folder_of(target).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, anyone_may_write));
    }
#endif
    if (file.is_open()) return;
    temporary = hidden_name_beside(target);
    file = Descriptor(
        open(temporary.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, anyone_may_write));
  }

  [[nodiscard]] bool link_as(const std::string& name) const {
    const std::string self = fmt::format("/proc/self/fd/{}", file.get());
    return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
  }
};

OutputFile::OutputFile(std::string path) : state_(std::make_unique<State>()) {
  State& state = *state_;
  state.path = std::move(path);
  const Place place = Place::of(state.path);
  if (place.descriptor) {
    state.file = Descriptor(fcntl(*place.descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
  } else if (!place.is_replaced()) {
    state.file = Descriptor(open(state.path.c_str(), O_WRONLY | O_CLOEXEC));
  } else if (access(state.path.c_str(), W_OK) == 0 || errno == ENOENT) {
    state.target = place.name;
    state.open_beside_target();
    if (state.file.is_open() && place.exists)
      fchmod(state.file.get(), place.status.st_mode & ACCESSPERMS);
  }
  if (!state.file.is_open()) fail_on_file("write", state.path);
}

OutputFile::~OutputFile() {
  if (!state_->temporary.empty()) unlink(state_->temporary.c_str());
}

void OutputFile::write(std::string_view contents) {
  while (!contents.empty()) {
    const ssize_t written = ::write(state_->file.get(), contents.data(), contents.size());
    if (written < 0 && !state_->file.may_retry(POLLOUT)) fail_on_file("write", state_->path);
    if (written > 0) contents.remove_prefix(static_cast<std::size_t>(written));
  }
}

void OutputFile::sync() {
  if (!state_->target.empty() && fsync(state_->file.get()) != 0)
    fail_on_file("write", state_->path);
}

void OutputFile::commit() {
  State& state = *state_;
  if (state.target.empty()) return;
  // Or a power cut could leave an empty file under the name. Also, network file systems report a
  // full disk only now.
  sync();
  if (state.temporary.empty()) {
    if (state.link_as(state.target)) return;
    // A link cannot replace a file, but a rename can.
    if (errno != EEXIST) fail_on_file("write", state.path);
    state.temporary = hidden_name_beside(state.target);
    if (!state.link_as(state.temporary)) fail_on_file("write", state.path);
  }
  if (rename(state.temporary.c_str(), state.target.c_str()) != 0) fail_on_file("write", state.path);
  state.temporary.clear();
}

void write_file(const std::string& path, std::string_view contents) {
  OutputFile file(path);
  file.write(contents);
  file.commit();
}

bool detail::is_stream(const std::string& path) {
  const Place place = Place::of(path);
  return !place.is_replaced() && !S_ISDIR(place.status.st_mode);
}

bool is_standard_output(const std::string& path) {
  const Place place = Place::of(path);
  // A device such as /dev/null or a terminal holds no file that a second writer could spoil.
  return place.descriptor == STDOUT_FILENO ||
         (!S_ISCHR(place.status.st_mode) && place.is_same_as(Place(STDOUT_FILENO)));
}

void check_outputs(const std::vector<std::string>& outputs,
                   const std::vector<std::string>& inputs) {
  std::vector<Place> earlier;
  for (const std::string& output : outputs) {
    const Place place = Place::of(output);
    for (const std::string& input : inputs) {
      if (S_ISREG(place.status.st_mode) && place.is_same_as(Place::of(input, STDIN_FILENO)))
        detail::fail("the output '{}' is the input; it would be overwritten", output);
    }
    for (const Place& other : earlier) {
      if (place.is_same_as(other) && output != "/dev/null")
        detail::fail("two outputs are both '{}'", output);
    }
    earlier.push_back(place);
    // Opening a named pipe would wait for its reader, and closing it would end the reader's input.
    if (!S_ISFIFO(place.status.st_mode)) const OutputFile trial(output);
  }
}

}  // namespace mrrepair
