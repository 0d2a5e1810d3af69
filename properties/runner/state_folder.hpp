// The folder in which shards save their state, one file each.
#pragma once

#include "mrrepair/detail/files.hpp"
#include "state.hpp"

namespace mrrepair::detail {

/// One shard's file. It is locked for as long as this object lives.
class StateFile {
 public:
  /// Makes the folder. Throws Error if it holds another search, or if this shard is running.
  StateFile(const std::string& folder, const ShardState& fresh);

  /// The saved state, if there is one. A damaged file is refused, and left as it is.
  [[nodiscard]] std::optional<ShardState> load() const;

  void save(const ShardState& state) const;

 private:
  std::string path_;
  Descriptor lock_;
};

}  // namespace mrrepair::detail
