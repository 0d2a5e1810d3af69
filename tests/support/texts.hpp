// Texts for tests to run on.
#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair {

/// For GoogleTest's messages.
// NOLINTNEXTLINE(readability-identifier-naming)
inline void PrintTo(const Grammar& grammar, std::ostream* out) { *out << show(grammar); }

namespace test {

struct TextSet {
  std::size_t exhaustive = 7;
  std::size_t two_symbols = 0;
  std::size_t random = 500;
  std::size_t random_length = 60;
};

/// Fails the test, with a shrunk text, if `holds` is false on some text of the set.
inline void expect_on_texts(const TextSet& set, const std::function<bool(const Text&)>& holds) {
  std::size_t cases = 0;
  bool failed = false;
  const auto check_and_report = [&](const Text& text) {
    ++cases;
    if (failed || holds(text)) return !failed;
    failed = true;
    ADD_FAILURE() << "fails on "
                  << detail::text_flags(generators::shrink(text, std::not_fn(holds)));
    return false;
  };
  for (std::size_t length = 0; length <= std::max(set.exhaustive, set.two_symbols); ++length) {
    const generators::AllTexts texts(length, length <= set.exhaustive ? 0 : 2);
    texts.for_each(0, texts.size(), check_and_report);
  }
  for (const Text& text : generators::random_texts(set.random, set.random_length, 1))
    check_and_report(text);
  EXPECT_TRUE(failed || cases > set.random);
}

/// The path of a file of real data, or nothing if MRREPAIR_DATA does not lead to it.
inline std::optional<std::string> data_path(const std::string& name) {
  const char* const folder = std::getenv("MRREPAIR_DATA");
  if (folder == nullptr || !std::filesystem::exists(std::filesystem::path(folder) / name))
    return std::nullopt;
  return std::filesystem::path(folder) / name;
}

/// The message of the Error that the call throws, or "no error".
template <class Call>
std::string error_of(Call call) {
  try {
    call();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace test
}  // namespace mrrepair

/// Skips the test if the real data is not there.
#define REQUIRE_DATA() \
  if (!mrrepair::test::data_path("corpus")) GTEST_SKIP() << "MRREPAIR_DATA is not set"
