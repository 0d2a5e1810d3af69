// Counts the work and the memory of one run.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

namespace mrrepair::detail {

/// Every array of the engine is allocated here, so the peak misses none. Large arrays get huge
/// pages. For use by one thread.
class Meter final : public std::pmr::memory_resource {
 public:
  explicit Meter(std::pmr::memory_resource* upstream = std::pmr::new_delete_resource())
      : upstream_(upstream) {}

  void count(std::uint64_t operations) { operations_ += operations; }

  /// For memory that the run holds but did not get here: the caller's string and the result.
  void hold(std::size_t bytes);
  void release(std::size_t bytes) { held_ -= bytes; }

  [[nodiscard]] std::uint64_t operations() const { return operations_; }
  [[nodiscard]] std::size_t peak_bytes() const { return peak_; }

 private:
  void* do_allocate(std::size_t bytes, std::size_t alignment) override;
  void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override;
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  std::pmr::memory_resource* upstream_;
  std::size_t held_ = 0;
  std::size_t peak_ = 0;
  std::uint64_t operations_ = 0;
};

/// An allocator whose `resize` leaves new elements unwritten, so that unused pages stay unmapped.
template <class T>
struct MeteredAllocator {
  using value_type = T;

  // NOLINTBEGIN(google-explicit-constructor): arrays are made from a meter, and allocators convert.
  MeteredAllocator(Meter& source) : meter(&source) {}
  template <class U>
  MeteredAllocator(MeteredAllocator<U> other) : meter(other.meter) {}
  // NOLINTEND(google-explicit-constructor)

  T* allocate(std::size_t count) {
    return static_cast<T*>(meter->allocate(count * sizeof(T), alignof(T)));
  }
  void deallocate(T* block, std::size_t count) {
    meter->deallocate(block, count * sizeof(T), alignof(T));
  }
  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }
  friend bool operator==(MeteredAllocator, MeteredAllocator) = default;

  Meter* meter;
};

template <class T>
using Array = std::vector<T, MeteredAllocator<T>>;

/// `push_back` that grows a long array by a quarter. Doubling would break the paper's space bound.
template <class T>
[[gnu::always_inline]] inline void append(Array<T>& array, const T& item) {
  if (array.size() == array.capacity()) [[unlikely]]
    array.reserve(array.size() + array.size() / 4 + 4);
  array.push_back(item);
}

/// Empties the array and frees its memory.
template <class T>
void discard(Array<T>& array) {
  Array<T>(array.get_allocator()).swap(array);
}

/// Makes room for `size` elements without keeping the old ones, and without holding both at once.
template <class T>
void make_room(Array<T>& array, std::size_t size) {
  if (array.size() >= size) return;
  discard(array);
  array.resize(size);
}

}  // namespace mrrepair::detail
