// Telling a compressor that is stuck from one that is slow.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>

namespace mrrepair::detail {

/// The times that the compressor took for the texts that it managed.
class Pace {
 public:
  /// A time is near the limit if this many times as much would pass it.
  static constexpr double room = 16;

  /// Only a climb from the shortest texts shows how much of a time is for starting up.
  Pace(double time_limit, bool is_climb)
      : time_limit_(time_limit), fastest_(is_climb ? INFINITY : 0) {}

  void note(std::size_t length, double seconds) {
    fastest_ = std::min(fastest_, seconds);
    slowest_ = std::max(slowest_, seconds);
    slowest_by_length_[length] = std::max(slowest_by_length_[length], seconds);
  }

  /// Whether a text of at least this length was managed.
  [[nodiscard]] bool has_managed(std::size_t length) const {
    return slowest_by_length_.lower_bound(length) != slowest_by_length_.end();
  }

  /// Whether a text of from a quarter of this length up to all of it took a sixteenth of the limit,
  /// apart from starting up. One doubling of the length then explains a timeout, up to time n⁴.
  [[nodiscard]] bool is_near_limit(std::size_t length) const {
    return std::any_of(slowest_by_length_.lower_bound(length / 4),
                       slowest_by_length_.upper_bound(length), [&](const auto& entry) {
                         return room * (entry.second - fastest_) >= time_limit_ - fastest_;
                       });
  }

  /// A limit with room for all that it has needed so far.
  [[nodiscard]] double hasty_limit() const {
    if (slowest_by_length_.empty()) return time_limit_;
    return std::min(time_limit_, std::max(0.03, 4 * slowest_));
  }

 private:
  double time_limit_;
  double fastest_;
  double slowest_ = 0;
  std::map<std::size_t, double> slowest_by_length_;
};

}  // namespace mrrepair::detail
