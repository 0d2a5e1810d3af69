#include "mrrepair/detail/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <filesystem>

#include "mrrepair/detail/huge_pages.hpp"

namespace mrrepair::detail {
namespace {

namespace fs = std::filesystem;

constexpr mode_t anyone_may_write = 0666;  // Less the umask.

/// Returns fewer bytes than asked only at the end of the file.
std::size_t read_some(const Descriptor& file, std::span<char> buffer, const std::string& path) {
  std::size_t done = 0;
  while (done < buffer.size()) {
    const ssize_t got = ::read(file.get(), buffer.data() + done, buffer.size() - done);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail_on_file("read", path);
    if (got > 0) done += static_cast<std::size_t>(got);
  }
  return done;
}

fs::path folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

std::string hidden_name_beside(const std::string& target) {
  static std::atomic<unsigned> count = 0;
  return folder_of(target) / fmt::format(".mrrepair-{}-{}.tmp", getpid(), count++);
}

}  // namespace

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

void fail_on_file(std::string_view action, const std::string& path) {
  const int cause = errno;
  fail("cannot {} '{}': {}", action, path,
       cause == EISDIR ? "it is a folder (a directory), not a file"
                       : std::generic_category().message(cause));
}

std::string read_file(const std::string& path, std::size_t limit) {
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (!file.is_open() || fstat(file.get(), &status) != 0) fail_on_file("read", path);
  const auto check = [&](std::size_t size) {
    if (size > limit) fail("'{}' is over the limit of {} bytes", path, limit);
  };
  const std::size_t expected =
      S_ISREG(status.st_mode) ? static_cast<std::size_t>(status.st_size) : 0;
  check(expected);
  auto contents = large<std::string>(expected);
  contents.resize(read_some(file, contents, path));
  std::array<char, 1 << 16> buffer{};
  for (std::size_t got = buffer.size(); got == buffer.size();) {
    got = read_some(file, buffer, path);
    check(contents.size() + got);
    contents.append(buffer.data(), got);
  }
  return contents;
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  struct stat old {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (path_ == "-" || path_ == "/dev/stdout") {
    file_ = Descriptor(dup(STDOUT_FILENO));
  } else if (path_.empty() || (exists && !S_ISREG(old.st_mode))) {
    file_ = Descriptor(open(path_.c_str(), O_WRONLY | O_CLOEXEC));
  } else if (!exists || access(path_.c_str(), W_OK) == 0) {
    target_ = exists ? fs::canonical(path_).string() : path_;
#ifdef O_TMPFILE
    if (access("/proc/self/fd", F_OK) == 0) {
      file_ = Descriptor(
          open(folder_of(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, anyone_may_write));
    }
#endif
    if (!file_.is_open()) {
      temporary_ = hidden_name_beside(target_);
      file_ = Descriptor(
          open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, anyone_may_write));
    }
    if (file_.is_open() && exists) fchmod(file_.get(), old.st_mode & ACCESSPERMS);
  }
  if (!file_.is_open()) fail_on_file("write", path_);
}

OutputFile::~OutputFile() {
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view contents) {
  while (!contents.empty()) {
    const ssize_t written = ::write(file_.get(), contents.data(), contents.size());
    if (written < 0 && errno != EINTR) fail_on_file("write", path_);
    if (written > 0) contents.remove_prefix(static_cast<std::size_t>(written));
  }
}

void OutputFile::sync() {
  if (!target_.empty() && fsync(file_.get()) != 0) fail_on_file("write", path_);
}

void OutputFile::commit() {
  if (target_.empty()) return;
  if (temporary_.empty()) {
    const std::string self = fmt::format("/proc/self/fd/{}", file_.get());
    const auto link_as = [&](const std::string& name) {
      return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
    };
    if (link_as(target_)) return;
    // A link cannot replace a file, but a rename can.
    if (errno != EEXIST) fail_on_file("write", path_);
    temporary_ = hidden_name_beside(target_);
    if (!link_as(temporary_)) fail_on_file("write", path_);
  } else {
    sync();  // Network file systems report a full disk only now.
  }
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail_on_file("write", path_);
  temporary_.clear();
}

void write_file(const std::string& path, std::string_view contents) {
  OutputFile file(path);
  file.write(contents);
  file.commit();
}

void refuse_overwriting(const std::string& input, const std::string& output) {
  struct stat from {};
  struct stat to {};
  if ((input == "-" ? fstat(STDIN_FILENO, &from) : stat(input.c_str(), &from)) != 0) return;
  if (output != "-" && stat(output.c_str(), &to) == 0 && S_ISREG(to.st_mode) &&
      from.st_dev == to.st_dev && from.st_ino == to.st_ino) {
    fail("the output '{}' is the input; it would be overwritten", output);
  }
}

}  // namespace mrrepair::detail
