// The versions of our two grammar formats, JSON and packed. Version 2 adds the kind int32.
#pragma once

#include "mrrepair/text.hpp"

namespace mrrepair::detail {

inline constexpr std::uint8_t newest_version = 2;

/// A file gets the oldest version that can hold it, so that older releases open it too.
constexpr std::uint8_t version_for(SymbolKind kind) { return kind == SymbolKind::int32 ? 2 : 1; }

}  // namespace mrrepair::detail
