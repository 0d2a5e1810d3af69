// Leads a text through the stages: scans on bytes, then rounds on 16-bit and 32-bit cells.
#include <array>
#include <optional>

#include "alphabet.hpp"
#include "index/index_stage.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/huge_pages.hpp"
#include "scan/scan_stage.hpp"

namespace mrrepair {
namespace detail {
namespace {

/// Builds the text with holes by `fill(cells)`, as narrow as the ids allow, and finishes the run.
template <class Fill>
Grammar finish_by_index(Run& run, std::size_t length, std::uint32_t top_count, Fill fill) {
  const auto finish_with = [&]<class Cell>(Cell) {
    CellText<Cell> text(length, run.meter);
    fill(text.cells());
    run.meter.count(length);
    return run.rulebook.finish(run_index_stage(std::move(text), top_count, run));
  };
  return run.rulebook.id_count() < run.tuning.narrow_symbols ? finish_with(std::uint16_t{})
                                                             : finish_with(std::uint32_t{});
}

/// Byte b stands for the terminal `symbol_of[b]`, or for itself if that list is empty.
Grammar scan_and_finish(std::string bytes, TextView symbol_of, Symbol first_variable, Run& run) {
  const std::size_t held = bytes.size();
  run.meter.hold(held);
  const ScanResult scanned = run_scan_stage(bytes, symbol_of, first_variable, run);
  return finish_by_index(run, scanned.length(), scanned.top_count, [&](auto cells) {
    scanned.copy_ids(cells, run);
    std::string().swap(bytes);
    run.meter.release(held);
  });
}

Grammar run_on_text(TextView text, Run& run) {
  const Symbol first_variable = first_variable_for(text);
  std::optional<Alphabet> alphabet(std::in_place, text, first_variable, run.meter);
  if (text.size() >= run.tuning.scan_min_length && alphabet->symbols().size() <= 256) {
    auto bytes = large<std::string>(text.size());
    std::ranges::transform(text, bytes.begin(), [&](Symbol symbol) {
      return static_cast<char>(alphabet->id(symbol) - 1);
    });
    const Array<Symbol> symbols(alphabet->symbols().begin(), alphabet->symbols().end(), run.meter);
    alphabet.reset();
    return scan_and_finish(std::move(bytes), symbols, first_variable, run);
  }
  run.rulebook.set_terminals(alphabet->symbols(), first_variable);
  return finish_by_index(run, text.size(), 0, [&]<class Cell>(std::span<Cell> cells) {
    std::ranges::transform(text, cells.begin(),
                           [&](Symbol symbol) { return static_cast<Cell>(alphabet->id(symbol)); });
    alphabet.reset();
  });
}

}  // namespace

Grammar build_grammar(TextView text, const Options& options, const Tuning& tuning,
                      Statistics* statistics) {
  std::array<std::byte, 16384> stack;  // NOLINT(*-member-init): the pool's raw storage.
  std::pmr::monotonic_buffer_resource pool(stack.data(), stack.size());
  Meter meter(text.size() <= tuning.pooled_length ? &pool : std::pmr::new_delete_resource());
  Run run{options, tuning, meter, text.size()};
  Grammar grammar = run_on_text(text, run);
  if (statistics != nullptr) *statistics = run.statistics();
  return grammar;
}

Grammar build_grammar_from_bytes(std::string bytes, const Options& options, const Tuning& tuning,
                                 Statistics* statistics) {
  check_text_length(bytes.size());
  Meter meter;
  Run run{options, tuning, meter, bytes.size()};
  if (bytes.size() < tuning.scan_min_length) {
    return build_grammar(to_text(bytes), options, tuning, statistics);
  }
  Grammar grammar = scan_and_finish(std::move(bytes), {}, 256, run);
  if (statistics != nullptr) *statistics = run.statistics();
  return grammar;
}

}  // namespace detail

Grammar build_grammar(TextView text, const Options& options, Statistics* statistics) {
  return detail::build_grammar(text, options, detail::Tuning{}, statistics);
}

Grammar build_grammar_from_bytes(std::string bytes, const Options& options,
                                 Statistics* statistics) {
  return detail::build_grammar_from_bytes(std::move(bytes), options, detail::Tuning{}, statistics);
}

}  // namespace mrrepair
