// The grammar files of two published programs.
#pragma once

#include "mrrepair/detail/names.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair::detail {

Grammar parse_mr_format(std::string_view contents);
std::string to_mr_format(const Grammar& grammar);

struct NavarroFiles {
  std::string rules;  ///< NAME.R
  std::string start;  ///< NAME.C
};

/// Takes either layout of the .R file. It notes a guess at the layout, and one at the kind of
/// symbols unless `kind` settles that.
Grammar parse_navarro_format(const NavarroFiles& files, std::optional<SymbolKind> kind = {},
                             const Note& note = {});
NavarroFiles to_navarro_format(const Grammar& grammar);

/// The format that `read_grammar` would take for the path, if the name alone decides that.
bool is_navarro_path(const std::string& path);

}  // namespace mrrepair::detail
