// For the commands whose reports are not yet strings from the library.
#pragma once

#include <nlohmann/json.hpp>

#include "mrrepair/detail/reports.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

using detail::Json;

inline std::string json_text(const Json& json) {
  return json.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace mrrepair::cli
