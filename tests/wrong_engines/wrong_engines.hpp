// Engines with one realistic fault each. The checks must catch them all.
#pragma once

#include <ostream>

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::test {

struct WrongEngine {
  std::string name;
  Algorithm claims_to_be;
  Compressor build;
  /// False if no text of up to 12 symbols can show the fault.
  bool fails_on_short_texts = true;

  friend std::ostream& operator<<(std::ostream& out, const WrongEngine& engine) {
    return out << engine.name;
  }
};

const std::vector<WrongEngine>& wrong_engines();

/// The engine that they are all made from, without a fault. It is quadratic.
Grammar plain_engine(const Text& text, Algorithm algorithm);

}  // namespace mrrepair::test
