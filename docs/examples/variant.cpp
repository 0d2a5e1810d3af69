#include <mrrepair/gtest.hpp>
#include <mrrepair/variants.hpp>

mrrepair::Grammar my_variant(const mrrepair::Text& text) {
  return mrrepair::inline_single_uses(mrrepair::build_grammar(text));
}

const bool added = mrrepair::add_validation_tests("MyVariant", my_variant);
