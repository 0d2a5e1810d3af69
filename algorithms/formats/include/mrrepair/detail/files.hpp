// Descriptors, and reading whole files.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair::detail {

using mrrepair::OutputFile;
using mrrepair::write_file;

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }

  /// After a read or write has failed: whether it is worth another try. An inherited pipe may be
  /// non-blocking, so this first waits for the `poll` event.
  [[nodiscard]] bool may_retry(short event) const;

 private:
  int number_;
};

/// Throws Error with the system's words for `errno`.
[[noreturn]] void fail_on_file(std::string_view action, const std::string& path);

/// A file of more than `limit` bytes is refused, before it is read if its size is known.
std::string read_file(const std::string& path, std::size_t limit = std::string::npos);

/// Whether the path leads to a descriptor, a pipe or a device.
bool is_stream(const std::string& path);

/// The path as a message begins with it.
inline std::string file_label(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

/// Calls `read`, and puts the file's name before the message of any Error.
template <class Read>
auto naming_file(const std::string& path, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    fail("{}: {}", file_label(path), error.what());
  }
}

}  // namespace mrrepair::detail
