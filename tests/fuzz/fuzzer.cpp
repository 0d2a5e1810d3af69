// The libFuzzer target for the reader named MRREPAIR_READER. A corpus folder given as the last
// argument gets the reader's sample as a seed.
#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "mrrepair/detail/files.hpp"
#include "readers.hpp"

namespace {

const mrrepair::test::Reader& reader() {
  return *std::ranges::find(mrrepair::test::readers(), MRREPAIR_READER,
                            &mrrepair::test::Reader::name);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer's
// interface.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const std::filesystem::path last = (*argv)[*argc - 1];
  if (std::filesystem::is_directory(last))
    mrrepair::detail::write_file(last / "sample", reader().sample);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    if (!reader().read({reinterpret_cast<const char*>(data), size})) std::abort();
  } catch (const mrrepair::Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
