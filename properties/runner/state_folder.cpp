#include "state_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <map>

namespace mrrepair {
namespace detail {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> state_files(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("shard-") && name.ends_with(".json")) paths.push_back(entry.path());
  }
  if (error) fail("cannot read the folder '{}': {}", folder, error.message());
  std::ranges::sort(paths);
  return paths;
}

ShardState read_state(const std::string& path) {
  const std::string contents = read_file(path);
  return naming_file(path, [&] { return state_from_json(contents); });
}

void check_same_search(const std::string& path, const SearchId& saved, const SearchId& wanted) {
  if (const auto why = difference(saved, wanted)) fail("{} is from another search: {}", path, *why);
}

std::size_t shown_index(std::size_t shard, std::size_t count) { return shard == 0 ? count : shard; }

}  // namespace

std::string shard_name(std::size_t shard, std::size_t count) {
  return fmt::format("{}/{}", shown_index(shard, count), count);
}

StateFile::StateFile(const std::string& folder, const ShardState& fresh) {
  const std::size_t count = fresh.id.shard_count;
  path_ =
      fs::path(folder) / fmt::format("shard-{}-of-{}.json", shown_index(fresh.shard, count), count);
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) fail("cannot make the folder '{}': {}", folder, error.message());

  const std::vector<std::string> files = state_files(folder);
  if (!files.empty()) {
    const std::string& sample = std::ranges::count(files, path_) > 0 ? path_ : files.front();
    const ShardState saved = read_state(sample);
    check_same_search(sample, saved.id, fresh.id);
    if (sample == path_ && saved.shard != fresh.shard)
      fail("{} holds shard {}", path_, shard_name(saved.shard, count));
  }

  // Each shard locks one byte of an empty file. The lock ends with the process, however that ends.
  const std::string lock_path = fs::path(folder) / ".lock";
  lock_ = Descriptor(open(lock_path.c_str(), O_CREAT | O_WRONLY | O_CLOEXEC, DEFFILEMODE));
  if (!lock_.is_open()) fail_on_file("write", lock_path);
  struct flock byte {
    .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = static_cast<off_t>(fresh.shard), .l_len = 1
  };
  if (fcntl(lock_.get(), F_OFD_SETLK, &byte) != 0 && (errno == EAGAIN || errno == EACCES)) {
    fail("another process is running the search in {}", path_);
  }
}

std::optional<ShardState> StateFile::load() const {
  return fs::exists(path_) ? std::optional(read_state(path_)) : std::nullopt;
}

void StateFile::save(const ShardState& state) const {
  OutputFile file(path_);
  file.write(to_json(state));
  file.sync();
  file.commit();
}

}  // namespace detail

SearchResult merge_shards(const std::vector<std::string>& folders,
                          const std::vector<Claim>& claims) {
  std::vector<detail::ShardState> shards;
  std::map<std::size_t, std::string> path_of;
  for (const std::string& folder : folders) {
    const std::vector<std::string> files = detail::state_files(folder);
    if (files.empty()) detail::fail("the folder '{}' holds no saved search", folder);
    for (const std::string& path : files) {
      const detail::ShardState& state = shards.emplace_back(detail::read_state(path));
      detail::check_same_search(path, state.id, shards.front().id);
      if (const auto [other, is_new] = path_of.emplace(state.shard, path); !is_new) {
        detail::fail("{} and {} hold the same shard", other->second, path);
      }
    }
  }
  if (shards.empty()) detail::fail("no folder of shards is given");
  const detail::SearchId& id = shards.front().id;
  std::vector<std::string> missing;
  for (std::size_t i = 1; i <= id.shard_count && missing.size() < 20; ++i) {
    if (!path_of.contains(i % id.shard_count))
      missing.push_back(detail::shard_name(i, id.shard_count));
  }
  if (!missing.empty()) detail::fail("missing shard {}", fmt::join(missing, ", "));

  const auto claim = std::ranges::find(claims, id.goal, &Claim::id);
  if (!id.is_claim || claim == claims.end()) return detail::result_of(shards);
  const Context context{.options = id.options};
  shards.front().terms = detail::terms_of(*claim, context);  // A state of version 1 has none.
  return detail::result_of(shards, &*claim, context);
}

}  // namespace mrrepair
