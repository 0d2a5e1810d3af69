// The words for the search strategies.
#pragma once

#include "mrrepair/detail/names.hpp"
#include "mrrepair/search.hpp"
