// The text generator, for RapidCheck properties of your own.
#pragma once

#include <rapidcheck.h>

#include "mrrepair/text.hpp"

namespace mrrepair::generators {

/// Texts rich in what the claims speak of, with shrinking. They reach `max_length` at size 100.
rc::Gen<Text> texts(std::size_t max_length = 60);

/// The texts one shrinking move away. Each is shorter, or as long and plainer.
rc::Seq<Text> shrinks(const Text& text);

}  // namespace mrrepair::generators
