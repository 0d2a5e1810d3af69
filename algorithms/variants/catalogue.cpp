#include "catalogue.hpp"

#include <fmt/format.h>

#include "mrrepair/engine.hpp"

namespace mrrepair {
namespace {

template <Algorithm Which>
Grammar from_the_paper(const Text& text, Options options) {
  options.algorithm = Which;
  return build_grammar(text, options);
}

}  // namespace

const std::vector<Variant>& variants() {
  static const std::vector<Variant> all{
      {"repair", "replaces the most frequent pair", from_the_paper<Algorithm::repair>},
      {"naive-mr-repair", "replaces the most frequent maximal repeat",
       from_the_paper<Algorithm::naive_mr_repair>},
      {"mr-repair", "the same, but trims a repeat that begins and ends alike",
       from_the_paper<Algorithm::mr_repair>},
      {"inlined", "RePair, with the rules used once inlined", detail::inlined},
      {"trim-on-overlap", "MR-RePair that trims only a repeat that overlaps itself",
       detail::trim_on_overlap},
      {"lz77-guided", "RePair that puts off pairs across the borders of long LZ77 factors",
       detail::lz77_guided},
  };
  return all;
}

Compressor compressor(std::string_view name, const Options& options) {
  std::vector<std::string_view> known;
  for (const Variant& variant : variants()) {
    if (variant.name == name)
      return [&variant, options](const Text& text) { return variant.build(text, options); };
    known.push_back(variant.name);
  }
  throw Error(
      fmt::format("unknown algorithm '{}'; the algorithms are {}", name, fmt::join(known, ", ")));
}

}  // namespace mrrepair
