// The one way in which reports spell JSON.
#pragma once

#include <nlohmann/json.hpp>

#include "mrrepair/verify.hpp"

namespace mrrepair::detail {

using Json = nlohmann::ordered_json;

/// One line of ASCII. Bytes that are not UTF-8, as in a file's name, become U+FFFD.
inline std::string json_line(const Json& json) {
  return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

Json to_json(const std::vector<Report>& reports);

/// The keys `placement`, `counting` and `trim`.
Json reading_json(const std::optional<Options>& reading);

}  // namespace mrrepair::detail
