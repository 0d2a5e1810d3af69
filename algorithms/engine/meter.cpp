#include "meter.hpp"

#include <algorithm>

#include "mrrepair/detail/huge_pages.hpp"

namespace mrrepair::detail {

void Meter::hold(std::size_t bytes) {
  held_ += bytes;
  peak_ = std::max(peak_, held_);
}

void* Meter::do_allocate(std::size_t bytes, std::size_t alignment) {
  void* const block = upstream_->allocate(bytes, alignment);
  hold(bytes);
  advise_huge_pages(block, bytes);
  return block;
}

void Meter::do_deallocate(void* block, std::size_t bytes, std::size_t alignment) {
  release(bytes);
  upstream_->deallocate(block, bytes, alignment);
}

}  // namespace mrrepair::detail
