// The texts of a search, cut into levels and units.
#pragma once

#include <memory>

#include "state.hpp"

namespace mrrepair::detail {

/// Judges a text, and records that. Returns its score, which a guided search climbs; nothing if the
/// text could not be judged.
using Judge = std::function<std::optional<double>(const Text&)>;

/// Where the work of one unit goes.
struct UnitLog {
  /// It ends the unit, by an exception, if the search must stop.
  Judge judge;
  /// A space that scores its own texts calls this in place of the judge, before each text, and
  /// records them itself.
  std::function<void()> check_stop;
  Findings& findings;
  BestTexts& best;
  /// If set, a space may leave out the texts that begin with a prefix for which it is true. They
  /// still count as cases.
  std::function<bool(TextView)> is_ruled_out;
};

class Space {
 public:
  Space() = default;
  Space(const Space&) = delete;
  Space& operator=(const Space&) = delete;
  virtual ~Space() = default;

  [[nodiscard]] virtual std::size_t level_count() const = 0;
  [[nodiscard]] virtual std::uint64_t unit_count(std::size_t level) const = 0;
  /// About how many texts there are in all, or 0 if there is no end.
  [[nodiscard]] virtual double text_count() const = 0;

  /// Gives each text of the unit to the log.
  virtual void run(std::size_t level, std::uint64_t unit, const UnitLog& log) const = 0;
};

/// Saved states count in these units, so a change to them needs a new format version.
std::unique_ptr<Space> make_space(const SearchId& id);

/// A unit for each text, in order: all in one level, or each in a level of its own.
std::unique_ptr<Space> make_space(std::vector<Text> texts, bool in_one_level);

/// `count` texts, which `draw` gives a hundred at a time.
using Draw = std::function<std::vector<Text>(std::size_t count, std::uint64_t seed)>;
std::unique_ptr<Space> make_space(std::uint64_t count, std::uint64_t seed, Draw draw);

}  // namespace mrrepair::detail
