// The measurements that benchmark.py cannot make from outside. Tables are in Markdown.
//   short           the engine on millions of short texts
//   gsdrp           the exhaustive search against a plain recursion over strings
//   divsufsort FILE only sorts, as a baseline for `repeats`
//   smallest        how far the search for smallest grammars reaches
//   conjecture      only searches, as a baseline for the same conjecture in Python
//   scaling         each family at 10 MB and 100 MB
#include <divsufsort.h>

#include <algorithm>
#include <chrono>
#include <future>
#include <map>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/generators.hpp"
#include "mrrepair/measures.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair {
namespace {

template <class Work>
double seconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The medians of two measurements that take turns.
template <class First, class Second>
std::pair<double, double> medians(std::size_t runs, First first, Second second) {
  std::vector<double> firsts;
  std::vector<double> seconds;
  while (firsts.size() < runs) {
    firsts.push_back(first());
    seconds.push_back(second());
  }
  std::ranges::sort(firsts);
  std::ranges::sort(seconds);
  return {firsts[runs / 2], seconds[runs / 2]};
}

void short_texts() {
  std::vector<Text> texts = generators::random_texts(3'000'000, 40, 1);
  std::erase_if(texts, [](const Text& text) { return text.size() < 10; });
  std::size_t total = 0;
  const double seconds = seconds_of([&] {
    for (const Text& text : texts) total += size_without_terminals(build_grammar(text));
  });
  fmt::print(
      "| Texts of 10 to 40 symbols | Texts per second, one thread | Total size |\n| --- | --- | "
      "--- |\n| {} | {:.0f} | {} |\n",
      texts.size(), static_cast<double>(texts.size()) / seconds, total);
}

/// The smallest and the largest size of any RePair run.
// NOLINTNEXTLINE(misc-no-recursion)
std::pair<std::size_t, std::size_t> plain_sizes(const std::string& text, char variable,
                                                Counting counting) {
  std::map<std::string, std::size_t> counts;
  std::size_t top = 2;
  for (std::size_t i = 0, blocked = 0; i + 1 < text.size(); ++i) {
    if (i > 0 && i == blocked && text[i] == text[i + 1]) continue;
    if (counting == Counting::non_overlapping && text[i] == text[i + 1]) blocked = i + 1;
    top = std::max(top, ++counts[text.substr(i, 2)]);
  }
  std::pair<std::size_t, std::size_t> sizes{SIZE_MAX, 0};
  for (const auto& [pair, count] : counts) {
    if (count < top) continue;
    std::string next = text;
    for (std::size_t at = 0; (at = next.find(pair, at)) != std::string::npos;)
      next.replace(at, 2, 1, variable);
    const auto [least, most] = plain_sizes(next, static_cast<char>(variable + 1), counting);
    sizes = {std::min(sizes.first, least + 2), std::max(sizes.second, most + 2)};
  }
  return sizes.second == 0 ? std::pair(text.size(), text.size()) : sizes;
}

std::vector<double> plain_table(std::size_t longest, std::size_t alphabet, Counting counting) {
  std::vector<double> table;
  for (std::size_t length = 1; length <= longest; ++length) {
    const generators::AllTexts texts(length, alphabet);
    table.push_back(0);
    texts.for_each(0, texts.size(), [&](const Text& text) {
      const auto [least, most] = plain_sizes({text.begin(), text.end()}, 'A', counting);
      table.back() = std::max(table.back(), static_cast<double>(most - least));
      return true;
    });
  }
  return table;
}

void gsdrp() {
  fmt::print(
      "| Texts | Counting | Plain recursion | `search`, all cores | Speed |\n"
      "| --- | --- | --- | --- | --- |\n");
  for (const SearchPlan& plan :
       {SearchPlan{.max_length = 12}, SearchPlan{.max_length = 20, .alphabet = 2}}) {
    for (const Counting counting : detail::all_values<Counting>()) {
      std::vector<double> table;
      SearchResult result;
      const double plain =
          seconds_of([&] { table = plain_table(plan.max_length, plan.alphabet, counting); });
      const double ours =
          seconds_of([&] { result = maximize(objective("gsdrp", {.counting = counting}), plan); });
      if (!std::ranges::equal(table, result.best, {}, {}, &BestText::value))
        throw Error("the two tables differ");
      fmt::print("| n ≤ {}, {} | {} | {:.1f} s | {:.2f} s | {:.0f}× |\n", plan.max_length,
                 plan.alphabet == 0 ? "any alphabet" : "two symbols", detail::name(counting), plain,
                 ours, plain / ours);
    }
  }
}

/// Nothing if it takes over a minute.
std::optional<double> seconds_for_smallest(const Text& text) {
  std::atomic<bool> stop = false;
  bool exact = false;
  auto seconds = std::async(std::launch::async, [&] {
    return seconds_of([&] { exact = oracle::smallest_grammar(text, UINT64_MAX, &stop).exact(); });
  });
  seconds.wait_for(std::chrono::minutes(1));
  stop = true;
  const double taken = seconds.get();
  return exact ? std::optional(taken) : std::nullopt;
}

void smallest() {
  fmt::print("| Smallest grammar of | Time |\n| --- | --- |\n");
  for (const std::size_t letters : {2, 4}) {
    Random random(1);
    std::vector<double> times(101);
    for (double& time : times) {
      Text text(40);
      for (Symbol& symbol : text) symbol = generators::letter(random.below(letters));
      time = seconds_for_smallest(text).value_or(60);
    }
    std::ranges::sort(times);
    fmt::print("| 40 random symbols over {} letters, median of {} | {:.2g} ms |\n", letters,
               times.size(), 1000 * times[times.size() / 2]);
  }
  const auto longest = [](std::string_view name, const auto& word) {
    std::size_t k = 1;
    double last = 0;
    while (const auto seconds = seconds_for_smallest(to_text(word(k + 1)))) {
      last = *seconds;
      ++k;
    }
    fmt::print("| The longest {} word within a minute: {} symbols | {:.0f} s |\n", name,
               word(k).size(), last);
  };
  longest("Fibonacci", generators::fibonacci_word);
  longest("Thue-Morse", [](std::size_t k) {
    return generators::family("thue-morse").text(std::size_t{1} << k, 1);
  });
}

void conjecture() {
  const auto check = [](const Text& text, const Context& /*context*/) {
    const std::size_t best = oracle::RunGraph(text, {Algorithm::repair}).sizes().front();
    return best <= 2 * text.size() ? Outcome::pass() : Outcome::fail("too large");
  };
  if (search({.id = "small", .check = check}, {.max_length = 11, .jobs = 1}).verdict !=
      Verdict::holds)
    throw Error("the conjecture should hold");
}

void sort_suffixes(const std::string& path) {
  const std::string bytes = detail::read_file(path, max_text_length);
  std::vector<saidx_t> suffixes(bytes.size());
  if (divsufsort(reinterpret_cast<const sauchar_t*>(bytes.data()), suffixes.data(),
                 static_cast<saidx_t>(bytes.size())) != 0)
    throw Error("divsufsort failed");
}

void scaling() {
  fmt::print("| 100 MB against 10 MB | Operations | Memory | Time |\n| --- | --- | --- | --- |\n");
  for (const generators::Family& family : generators::families()) {
    const auto timer = [&](std::size_t length, Statistics& used) {
      return [&used, text = family.text(length, 1)] {
        std::string copy = text;
        return seconds_of([&] { build_grammar_from_bytes(std::move(copy), {}, &used); });
      };
    };
    Statistics small;
    Statistics large;
    const auto [small_time, large_time] =
        medians(3, timer(10'000'000, small), timer(100'000'000, large));
    const auto ratio = [](std::uint64_t a, std::uint64_t b) {
      return static_cast<double>(a) / static_cast<double>(b);
    };
    fmt::print("| {} | {:.1f}× | {:.1f}× | {:.1f}× |\n", family.name,
               ratio(large.operations, small.operations), ratio(large.peak_bytes, small.peak_bytes),
               large_time / small_time);
  }
}

}  // namespace
}  // namespace mrrepair

int main(int argc, char** argv) try {
  const std::string_view part = argc > 1 ? argv[1] : "";
  if (part == "short") {
    mrrepair::short_texts();
  } else if (part == "gsdrp") {
    mrrepair::gsdrp();
  } else if (part == "smallest") {
    mrrepair::smallest();
  } else if (part == "conjecture") {
    mrrepair::conjecture();
  } else if (part == "scaling") {
    mrrepair::scaling();
  } else if (part == "divsufsort" && argc == 3) {
    mrrepair::sort_suffixes(argv[2]);
  } else {
    throw mrrepair::Error("give short, gsdrp, smallest, conjecture, scaling or divsufsort FILE");
  }
} catch (const std::exception& error) {
  std::ignore = std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
