#include "mrrepair/detail/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <system_error>

#include "mrrepair/detail/huge_pages.hpp"

namespace mrrepair::detail {
namespace {

/// Returns fewer bytes than asked only at the end of the file.
std::size_t read_some(const Descriptor& file, std::span<char> buffer, const std::string& path) {
  std::size_t done = 0;
  while (done < buffer.size()) {
    const ssize_t got = ::read(file.get(), buffer.data() + done, buffer.size() - done);
    if (got == 0) break;
    if (got < 0 && !file.may_retry(POLLIN)) fail_on_file("read", path);
    if (got > 0) done += static_cast<std::size_t>(got);
  }
  return done;
}

}  // namespace

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

bool Descriptor::may_retry(short event) const {
  pollfd wanted{.fd = number_, .events = event};
  return (errno == EAGAIN && poll(&wanted, 1, -1) >= 0) || errno == EINTR;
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

}  // namespace mrrepair::detail
