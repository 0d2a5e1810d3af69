#include "shared_work.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <future>
#include <map>
#include <mutex>

namespace mrrepair::detail {
namespace {

/// On a shorter text, looking an answer up would save little.
constexpr std::size_t shortest_shared = 1000;

/// A question is known by its options, and by the 128-bit hashes of its texts.
class Question {
 public:
  Question(TextView text, std::vector<std::uint64_t> options) : key_(std::move(options)) {
    add(text);
  }

  void add(TextView text) {
    const XXH128_hash_t hash = XXH3_128bits(text.data(), text.size_bytes());
    key_.insert(key_.end(), {hash.low64, hash.high64});
  }

  friend auto operator<=>(const Question&, const Question&) = default;

 private:
  std::vector<std::uint64_t> key_;
};

template <class Answer>
class Answers {
 public:
  /// A thread that asks while another works waits for that one.
  template <class Work>
  const Answer& to(Question question, Work work) {
    std::unique_lock lock(mutex_);
    const auto [entry, is_new] = known_.try_emplace(std::move(question));
    std::packaged_task<Answer()> task(std::move(work));
    if (is_new) entry->second = task.get_future();
    const std::shared_future<Answer> answer = entry->second;
    lock.unlock();
    if (is_new) task();
    return answer.get();
  }

 private:
  std::mutex mutex_;
  std::map<Question, std::shared_future<Answer>> known_;
};

template <class... Values>
std::vector<std::uint64_t> as_numbers(Values... values) {
  return {static_cast<std::uint64_t>(values)...};
}

struct SharedWork {
  Context plain;
  Answers<std::pair<Grammar, Statistics>> runs;
  Answers<std::vector<oracle::Occurrences>> repeats;
  Answers<std::vector<oracle::Occurrences>> renamed_repeats;
  Answers<oracle::TopPairs> pairs;
  Answers<oracle::Audit> audits;
};

/// The three algorithms mostly begin a phase on the same text, but for the names of its variables.
/// Repeats do not depend on names, so one suffix array serves them all.
std::vector<oracle::Occurrences> repeats_by_renaming(TextView text, SharedWork& work) {
  const Text renamed = canonical(text);
  Text old_names;  // `canonical` numbers the symbols in the order in which they first occur.
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (renamed[i] == old_names.size()) old_names.push_back(text[i]);
  }
  std::vector<oracle::Occurrences> repeats = work.renamed_repeats.to(
      {renamed, {}}, [&] { return work.plain.most_frequent_repeats(renamed); });
  for (oracle::Occurrences& repeat : repeats) {
    for (Symbol& symbol : repeat.word) symbol = old_names.at(symbol);
  }
  return repeats;
}

}  // namespace

Context sharing_work(const Context& context) {
  const auto work = std::make_shared<SharedWork>();
  work->plain = context;
  Context shared = context;
  shared.engine = [work](const Text& text, const Options& options, Statistics* statistics) {
    // Only a claim's own runs have other ties, and no other claim asks for those.
    if (text.size() < shortest_shared || options.ties != work->plain.options.ties ||
        options.choose || options.trim_if)
      return work->plain.engine(text, options, statistics);
    const auto& [run, used] = work->runs.to(
        {text, as_numbers(options.algorithm, options.counting, options.trim, options.seed)}, [&] {
          Statistics counted;
          Grammar grammar = work->plain.engine(text, options, &counted);
          return std::pair(std::move(grammar), std::move(counted));
        });
    if (statistics != nullptr) *statistics = used;
    return run;
  };
  shared.most_frequent_repeats = [work](TextView text) {
    if (text.size() < shortest_shared) return work->plain.most_frequent_repeats(text);
    return work->repeats.to({text, {}}, [&] { return repeats_by_renaming(text, *work); });
  };
  shared.most_frequent_pairs = [work](TextView text, Counting counting) {
    const auto find = [&] { return work->plain.most_frequent_pairs(text, counting); };
    return text.size() < shortest_shared ? find()
                                         : work->pairs.to({text, as_numbers(counting)}, find);
  };
  shared.audit = [work](TextView text, const Grammar& run, Algorithm algorithm, Counting counting) {
    const auto audit = [&] { return work->plain.audit(text, run, algorithm, counting); };
    if (text.size() < shortest_shared) return audit();
    Question question(text, as_numbers(algorithm, counting, run.first_variable, run.kind));
    question.add(run.start);
    for (const Text& rule : run.rules) question.add(rule);
    return work->audits.to(std::move(question), audit);
  };
  return shared;
}

}  // namespace mrrepair::detail
