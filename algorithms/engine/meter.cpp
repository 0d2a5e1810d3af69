#include "meter.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <memory>

#include "mrrepair/detail/huge_pages.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::size_t mapped_from = huge_page_size / 2;

std::size_t whole_pages(std::size_t bytes) {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  return (bytes + page - 1) / page * page;
}

/// Maps more than is asked, and cuts it down to a range that begins on a huge page.
void* map_aligned(std::size_t bytes) {
  const std::size_t mapped = bytes + huge_page_size;
  void* const base =
      mmap(nullptr, mapped, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (base == MAP_FAILED) throw std::bad_alloc();
  void* block = base;
  std::size_t rest = mapped;
  std::align(huge_page_size, bytes, block, rest);
  if (rest < mapped) munmap(base, mapped - rest);
  munmap(static_cast<char*>(block) + bytes, rest - bytes);
  advise_huge_pages(block, bytes);
  return block;
}

}  // namespace

void Meter::hold(std::size_t bytes) {
  held_ += bytes;
  peak_ = std::max(peak_, held_);
}

void* Meter::do_allocate(std::size_t bytes, std::size_t alignment) {
  hold(bytes);
  return bytes >= mapped_from ? map_aligned(whole_pages(bytes))
                              : upstream_->allocate(bytes, alignment);
}

void Meter::do_deallocate(void* block, std::size_t bytes, std::size_t alignment) {
  release(bytes);
  if (bytes >= mapped_from) {
    munmap(block, whole_pages(bytes));
  } else {
    upstream_->deallocate(block, bytes, alignment);
  }
}

}  // namespace mrrepair::detail
