// Huge pages for large arrays: they save page faults and address translations.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace mrrepair::detail {

inline constexpr std::size_t huge_page_size = std::size_t{2} << 20;

/// Asks for huge pages wherever one fits wholly in the range. Call before the first write.
inline void advise_huge_pages([[maybe_unused]] void* begin, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page_size, huge_page_size, begin, bytes) != nullptr) {
    madvise(begin, bytes - bytes % huge_page_size, MADV_HUGEPAGE);
  }
#endif
}

/// A string or vector of `size` zeros, on huge pages if it is large.
template <class Container>
Container large(std::size_t size) {
  Container container;
  container.reserve(size);
  advise_huge_pages(container.data(), size * sizeof(typename Container::value_type));
  container.resize(size);
  return container;
}

}  // namespace mrrepair::detail
