#include "mrrepair/program.hpp"

#include <gtest/gtest.h>

#include <future>

namespace mrrepair::test {
namespace {

/// Prints the text on its standard input as a grammar without rules.
const std::string no_rules =
    R"sh(echo "{\"rules\": [], \"start\": [$(od -An -v -tu1 | xargs | tr ' ' ,)]}")sh";

Program shell(const std::string& script) { return {{"sh", "-c", script}}; }

std::string failure_of(const Program& program) {
  try {
    compressor(program)(to_text("abab"));
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(Program, IsACompressorForSeveralThreads) {
  const Compressor build = compressor(shell(no_rules));
  std::vector<std::future<Grammar>> grammars;
  for (Symbol i = 0; i < 8; ++i)
    grammars.push_back(std::async(std::launch::async, build, Text(i, i)));
  for (Symbol i = 0; i < 8; ++i) EXPECT_EQ(grammars[i].get().start, Text(i, i));
}

TEST(Program, ThatFailsIsAnErrorWithTheTextAndTheCause) {
  EXPECT_EQ(failure_of(shell("echo no luck >&2; exit 3")),
            "'sh' failed on the text 'abab': it exited with status 3; its last message: no luck");
  EXPECT_EQ(failure_of(shell("tr b c | " + no_rules)),
            "'sh' failed on the text 'abab': the grammar derives 'acac'");
}

TEST(Program, IsKilledOnAStopRequest) {
  const std::atomic<bool> stop = true;
  const Program program{.command = {"sleep", "1000"}, .seconds = 1000, .stop = &stop};
  EXPECT_THROW(compressor(program)({}), Interrupted);
}

}  // namespace
}  // namespace mrrepair::test
