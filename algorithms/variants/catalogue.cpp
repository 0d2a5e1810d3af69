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
      {"inlined", "RePair, with the rules used once inlined", detail::inlined, Ties::newest},
      {"trim-on-overlap", "MR-RePair that trims only a repeat that overlaps itself",
       detail::trim_on_overlap},
      {"lz77-guided", "RePair that puts off pairs across the borders of long LZ77 factors",
       detail::lz77_guided},
      {"reparsed", "MR-RePair, improved in rounds that parse the text anew", detail::reparsed,
       Ties::oldest, true},
  };
  return all;
}

const Variant& variant(std::string_view name) {
  static const Variant smallest{"smallest", "an exact smallest grammar of a short text",
                                detail::smallest};
  if (name == smallest.name) return smallest;
  std::vector<std::string_view> known;
  for (const Variant& candidate : variants()) {
    if (candidate.name == name) return candidate;
    known.push_back(candidate.name);
  }
  known.push_back(smallest.name);
  throw Error(
      fmt::format("unknown algorithm '{}'; the algorithms are {}", name, fmt::join(known, ", ")));
}

Compressor compressor(std::string_view name) {
  return compressor(name, {.ties = variant(name).ties});
}

Compressor compressor(std::string_view name, const Options& options) {
  return [build = variant(name).build, options](const Text& text) { return build(text, options); };
}

}  // namespace mrrepair
