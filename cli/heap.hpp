// Tuning of the whole process's heap, which a library must leave alone.
#pragma once

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

namespace mrrepair::cli {

/// Puts the heap on huge pages, and keeps freed memory for reuse. On a text of a few megabytes,
/// page faults otherwise take a quarter of the time.
inline void use_huge_page_heap() {
#ifdef __GLIBC__
  constexpr int reserve = 64 << 20;
  mallopt(M_MMAP_THRESHOLD, reserve / 2);
  mallopt(M_TRIM_THRESHOLD, 2 * reserve);
  mallopt(M_TOP_PAD, reserve);
  // The first block makes the heap grow. That touches a page, which can then no longer become part
  // of a huge one, so the second block skips to the next huge page. Both stay, unused.
  constexpr std::size_t first_size = 256 << 10;
  static char* volatile const first = static_cast<char*>(std::malloc(first_size));
  char* const heap_end = static_cast<char*>(sbrk(0));
  if (first == nullptr || heap_end < first) return;
  constexpr std::size_t huge_page = 2 << 20;
  const auto to_border = [](const char* place) {
    return huge_page - reinterpret_cast<std::uintptr_t>(place) % huge_page;
  };
  char* const border = first + to_border(first);
  if (border < heap_end)
    madvise(border, static_cast<std::size_t>(heap_end - border), MADV_HUGEPAGE);
  [[maybe_unused]] static void* volatile const second = std::malloc(to_border(first + first_size));
#endif
}

}  // namespace mrrepair::cli
