// The first stage on a long text: while the top pair is common, passes over bytes beat any index.
#pragma once

#include <algorithm>

#include "../run.hpp"
#include "kernels.hpp"

namespace mrrepair::detail {

/// The text where the scan left off. It lives in the string that was scanned.
struct ScanResult {
  std::array<std::span<Code>, 2> halves;
  std::array<Id, code_count> id_of{};
  std::uint32_t top_count = 0;

  [[nodiscard]] std::size_t length() const { return halves[0].size() + halves[1].size(); }

  template <class Cell>
  void copy_ids(std::span<Cell> cells, Run& run) const {
    run.for_both_halves(length(), [&](std::size_t half) {
      std::ranges::transform(halves[half], cells.data() + half * halves[0].size(),
                             [&](Code code) { return static_cast<Cell>(id_of[code]); });
    });
  }
};

/// Sets the run's terminals, and takes as many steps as pay. Byte b is the terminal `symbol_of[b]`,
/// or b itself if that list is empty. Unused byte values serve as variables.
ScanResult run_scan_stage(std::string& bytes, TextView symbol_of, Symbol first_variable, Run& run);

}  // namespace mrrepair::detail
