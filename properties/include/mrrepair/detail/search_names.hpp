// The words for the search strategies.
#pragma once

#include "mrrepair/detail/names.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair::detail {

template <>
inline constexpr std::array<std::string_view, 3> names<Strategy>{"exhaustive", "random", "guided"};

}  // namespace mrrepair::detail
