// Every reader, as a function of untrusted bytes. The seeded tests and the fuzzers share them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mrrepair::test {

struct Reader {
  std::string name;
  /// Throws Error on bad input. Returns false if what it read does not survive writing and reading
  /// again.
  bool (*read)(std::string_view contents);
  /// Valid input.
  std::string sample;
};

const std::vector<Reader>& readers();

}  // namespace mrrepair::test
