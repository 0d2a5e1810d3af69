#include "supplies.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::detail {
namespace {

using generators::AllTexts;
using namespace std::string_view_literals;

constexpr std::uint64_t batch_size = 1000;

/// Every fourth text is run twice, and each one if there are few.
std::size_t runs_for(std::uint64_t index, std::uint64_t total) {
  return index % 4 == 0 || total < 100 ? 2 : 1;
}

std::size_t length_of(const Case& item) { return item.text.size(); }

Supply single_batch(std::string noun, std::vector<Case> cases) {
  Supply supply{std::move(noun), cases.size()};
  supply.next_batch = [cases = std::move(cases)]() mutable { return std::exchange(cases, {}); };
  return supply;
}

/// The texts of one length that have at most two symbols, or else the rest of that length.
struct Block {
  std::size_t length = 0;
  bool is_rest = false;
  std::uint64_t size = 0;
};

/// Small blocks come first. So a slow compressor gets further on two symbols, where most faults
/// show. The rest of a length follows its texts over two symbols.
std::vector<Block> short_blocks(const ValidationPlan& plan) {
  constexpr double most_texts = 5e6;
  const std::size_t longest = std::max(plan.exhaustive, plan.two_symbols);
  if (longest > 64 ||
      AllTexts::estimate(plan.exhaustive) + AllTexts::estimate(plan.two_symbols, 2) > most_texts) {
    fail("a validation takes at most {:.0f} short texts; lower --exhaustive or --two-symbols",
         most_texts);
  }
  std::vector<Block> blocks;
  for (std::size_t length = 0; length <= longest; ++length) {
    const std::uint64_t over_two = AllTexts(length, 2).size();
    const bool is_left_out = length == 0 && is_skipped(Check::empty_input, plan);
    if (!is_left_out) blocks.push_back({length, false, over_two});
    if (length > 2 && length <= plan.exhaustive)
      blocks.push_back({length, true, AllTexts(length).size() - over_two});
  }
  std::ranges::stable_sort(blocks, {}, [](const Block& block) {
    return block.is_rest ? std::max(block.size, AllTexts(block.length, 2).size()) : block.size;
  });
  return blocks;
}

Supply short_texts(const ValidationPlan& plan) {
  const std::vector<Block> blocks = short_blocks(plan);
  Supply supply{.noun = "short text", .is_short_texts = true};
  for (const Block& block : blocks) supply.total += block.size;
  supply.next_batch = [blocks, total = supply.total, at = std::size_t{0},
                       begin = std::uint64_t{0}]() mutable {
    std::vector<Case> batch;
    while (at < blocks.size() && batch.size() < batch_size) {
      const AllTexts texts(blocks[at].length, blocks[at].is_rest ? 0 : 2);
      const std::uint64_t end = std::min(texts.size(), begin + batch_size);
      texts.for_each(begin, end, [&](const Text& text) {
        if (!blocks[at].is_rest || std::ranges::max(text) > generators::letter(1))
          batch.push_back({text, runs_for(batch.size(), total)});
        return true;
      });
      begin = end % texts.size();
      if (begin == 0) ++at;
    }
    return batch;
  };
  return supply;
}

void keep_under(std::uint64_t limit, Text& text) {
  if (text.empty() || std::ranges::max(text) < limit) return;
  if (limit <= 256) text = canonical(text);
  for (Symbol& symbol : text) symbol = static_cast<Symbol>(limit - 1 - symbol % limit);
}

/// A quarter of them have up to 300 symbols, and the rest up to 30. They come in rounds that each
/// climb in length, so that a slow compressor, which gets only the first rounds, meets both kinds.
std::vector<Case> random_batch(std::size_t count, std::uint64_t seed, std::uint64_t symbol_limit) {
  std::vector<Text> shorter = generators::random_texts(count - count / 4, 30, seed);
  std::vector<Text> longer = generators::random_texts(count / 4, 300, ~seed);
  std::vector<Case> batch(count);
  for (std::size_t i = 0; i < count; ++i) {
    batch[i].text = std::move(i % 4 == 3 ? longer[i / 4] : shorter[i - i / 4]);
    keep_under(symbol_limit, batch[i].text);
  }
  constexpr std::size_t round = 40;
  for (std::size_t i = 0; i < count; i += round)
    std::ranges::stable_sort(std::span(batch).subspan(i, std::min(round, count - i)), {},
                             length_of);
  for (std::size_t i = 0; i < count; ++i) batch[i].runs = runs_for(i, count);
  return batch;
}

Supply random_texts(const ValidationPlan& plan, std::uint64_t symbol_limit) {
  Supply supply{"random text", plan.cases};
  supply.next_batch = [symbol_limit, left = std::uint64_t{plan.cases}, seed = plan.seed]() mutable {
    const std::uint64_t count = std::min(left, batch_size);
    left -= count;
    return random_batch(count, std::exchange(seed, Random(seed).next()), symbol_limit);
  };
  return supply;
}

Text twice(Text text) {
  const Text copy = text;
  text.insert(text.end(), copy.begin(), copy.end());
  return text;
}

Text distinct_twice(std::size_t length) {
  Text distinct(length / 2);
  std::iota(distinct.begin(), distinct.end(), 0U);
  return twice(distinct);
}

/// One or more of each kind that has broken a pair-replacing or suffix-sorting program.
Supply hard_inputs(const ValidationPlan& plan, std::uint64_t symbol_limit) {
  constexpr std::size_t past_16_bits = 70'000;
  std::vector<Case> cases;
  for (const std::string_view text :
       {"xy z zzz"sv, "ppppqpqpq"sv, "mnnnmnomnn"sv, "TCCGCCCTCC"sv, "\0\0\xFF\0\0\xFF\0"sv,
        "abababababababababacababababac"sv, "abracadabra"sv, "a\r\nb\x1A\r\nb\x1A\n"sv}) {
    cases.push_back({to_text(text), 2});
  }
  cases.push_back({generators::theorem_4_text(3, 4), 2});

  // Each long text comes after its halves. Their times tell a slow compressor from a stuck one.
  const auto climb_to = [&](std::size_t top, const std::function<Text(std::size_t)>& text) {
    for (std::size_t length = top; length >= 16; length /= 2)
      cases.push_back({text(length), length == top ? 2U : 1U});
  };
  const auto of_family = [&](std::string_view name, std::size_t length) {
    return generators::family(name).text(length, plan.seed);
  };
  for (const generators::Family& family : generators::families())
    climb_to(3000, [&](std::size_t n) { return to_text(of_family(family.name, n)); });
  climb_to(past_16_bits, [&](std::size_t n) { return to_text(of_family("run", n) + "bcbc"); });
  climb_to(3 * past_16_bits,
           [&](std::size_t n) { return twice(to_text(of_family("random", n / 2))); });
  climb_to(512, distinct_twice);
  if (symbol_limit > past_16_bits) climb_to(2 * past_16_bits, distinct_twice);

  std::erase_if(cases, [&](const Case& item) { return length_of(item) > plan.longest; });
  std::ranges::stable_sort(cases, {}, length_of);
  return single_batch("hard input", std::move(cases));
}

/// Where runs are cheap there are many, since two runs of a random program often agree.
Supply given_texts(const ValidationPlan& plan) {
  std::vector<Case> cases;
  for (const Text& text : plan.inputs)
    cases.push_back({text, text.size() <= 1000 || plan.rerun_seconds > 0 ? 32U : 2U});
  Supply supply = single_batch("given text", std::move(cases));
  supply.seconds = INFINITY;
  return supply;
}

}  // namespace

Reach reach_of(const ValidationPlan& plan, std::uint64_t done) {
  Reach reach;
  for (const Block& block : short_blocks(plan)) {
    if (block.size > done) break;
    done -= block.size;
    if (!block.is_rest) reach.two_symbols = block.length;
    if (block.is_rest || block.length <= 2) reach.all = block.length;
  }
  return reach;
}

double allowance(const Candidate& candidate, const ValidationPlan& plan) {
  return plan.seconds.value_or(std::max(100.0, 20 * candidate.time_limit));
}

std::vector<Supply> supplies(const Candidate& candidate, const ValidationPlan& plan) {
  if (!plan.inputs.empty()) return {given_texts(plan)};
  const std::uint64_t symbol_limit = plan.bytes_only ? 256 : candidate.symbol_limit;
  std::vector all{short_texts(plan), random_texts(plan, symbol_limit),
                  hard_inputs(plan, symbol_limit)};
  const ValidationPlan usual;
  const auto share = [&](double part, bool is_asked_for) {
    return is_asked_for && !plan.seconds ? INFINITY : part * allowance(candidate, plan);
  };
  // The last tenth is for shrinking the texts that the report shows.
  all[0].seconds =
      share(0.4, plan.exhaustive != usual.exhaustive || plan.two_symbols != usual.two_symbols);
  all[1].seconds = share(0.2, plan.cases != usual.cases);
  all[2].seconds = share(0.3, false);
  return all;
}

}  // namespace mrrepair::detail
