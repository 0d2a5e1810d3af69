#include "paths.hpp"

#include <algorithm>
#include <numeric>

namespace mrrepair::detail {

Path Path::of(const oracle::Step& step) {
  Path path{.steps = 1, .rules_length = step.word.size()};
  path.joins.reserve(step.starts.size() * (step.word.size() - 1));
  for (const std::uint32_t start : step.starts) {
    for (std::uint32_t i = 0; i + 1 < step.word.size(); ++i)
      path.joins.push_back({start + i, 0, static_cast<std::uint32_t>(step.frequency)});
  }
  return path;
}

void Path::append(const Path& more, const oracle::Positions& joints) {
  for (const Join& join : more.joins)
    joins.push_back({joints[join.joint], steps + join.step, join.frequency});
  steps += more.steps;
  rules_length += more.rules_length;
}

std::vector<std::uint64_t> Path::step_set() const {
  std::vector<std::uint64_t> set(joins.size());  // Each joint, with the first joint of its step.
  for (std::size_t i = 0, first = 0; i < joins.size(); ++i) {
    if (joins[i].step != joins[first].step) first = i;
    set[i] = std::uint64_t{joins[first].joint} << 32 | joins[i].joint;
  }
  std::ranges::sort(set);
  return set;
}

Followed follow(TextView text, Path path) {
  if (!std::ranges::is_sorted(path.joins, std::greater(), &Path::Join::frequency))
    std::ranges::stable_sort(path.joins, std::greater(), &Path::Join::frequency);
  Followed result{oracle::start_run(text)};
  Grammar& run = result.run;
  // A piece keeps its symbol in its first cell. Its first and its last cell point to each other.
  oracle::Positions other_end(text.size());
  std::iota(other_end.begin(), other_end.end(), 0U);
  std::uint32_t first_piece = 0;
  for (std::size_t i = 0; i < path.joins.size(); ++i) {
    const std::uint32_t joint = path.joins[i].joint;
    const std::uint32_t begin = other_end[joint];
    const std::uint32_t end = other_end[joint + 1];
    if (i == 0 || path.joins[i].step != path.joins[i - 1].step) {
      run.rules.push_back({run.start[begin], run.start[joint + 1]});
      first_piece = begin;
    } else if (begin == first_piece) {
      run.rules.back().push_back(run.start[joint + 1]);
    }
    run.start[begin] = run.variable(run.rules.size() - 1);
    other_end[begin] = end;
    other_end[end] = begin;
  }
  result.joints.reserve(text.size() - path.joins.size());
  for (std::size_t begin = 0; begin < text.size(); begin = other_end[begin] + 1) {
    run.start[result.joints.size()] = run.start[begin];
    result.joints.push_back(other_end[begin]);
  }
  run.start.resize(result.joints.size());
  return result;
}

}  // namespace mrrepair::detail
