// Reading whole files, and writing them whole or not at all.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {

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

 private:
  int number_;
};

/// Throws Error with the system's words for `errno`.
[[noreturn]] void fail_on_file(std::string_view action, const std::string& path);

/// A file of more than `limit` bytes is refused, before it is read if its size is known.
std::string read_file(const std::string& path, std::size_t limit = std::string::npos);

/// The contents go to a file without a name, so not even a kill leaves a part of them behind.
/// Where the file system has no such files, a hidden temporary one serves. Pipes and devices are
/// written directly.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view contents);

  /// Waits until the contents would survive a power cut.
  void sync();

  /// Gives the file its name, in place of any older file.
  void commit();

 private:
  std::string path_;
  std::string target_;     // With links resolved. Empty if written directly.
  std::string temporary_;  // Empty while the file has no name.
  Descriptor file_;
};

void write_file(const std::string& path, std::string_view contents);

/// Throws Error if writing `output` would destroy `input`.
void refuse_overwriting(const std::string& input, const std::string& output);

/// Calls `read`, and puts the file's name before the message of any Error.
template <class Read>
auto naming_file(const std::string& path, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    fail("{}: {}", path == "-" ? "standard input" : path, error.what());
  }
}

}  // namespace mrrepair::detail
