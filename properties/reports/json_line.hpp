// The one way in which reports spell JSON.
#pragma once

#include <nlohmann/json.hpp>

namespace mrrepair::detail {

/// One line of ASCII. Bytes that are not UTF-8, as in a file's name, become U+FFFD.
inline std::string json_line(const nlohmann::ordered_json& json) {
  return json.dump(-1, ' ', true, nlohmann::ordered_json::error_handler_t::replace);
}

}  // namespace mrrepair::detail
