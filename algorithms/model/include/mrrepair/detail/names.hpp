// The public names, as the layers spell them.
#pragma once

#include "mrrepair/names.hpp"

namespace mrrepair::detail {

using mrrepair::all_values;
using mrrepair::name;
using mrrepair::named;
using mrrepair::names;

}  // namespace mrrepair::detail
