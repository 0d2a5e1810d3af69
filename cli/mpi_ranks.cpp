#include "mpi_ranks.hpp"

#include <dlfcn.h>

#include <cstdlib>
#include <filesystem>

#include "command.hpp"

namespace mrrepair::cli {

Ranks* join_ranks() {
  const char* const size = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (size == nullptr || std::string_view(size) == "1") return nullptr;
  const std::filesystem::path folder = std::filesystem::canonical("/proc/self/exe").parent_path();
  for (const auto& place : {folder, folder / MRREPAIR_MODULE_FOLDER}) {
    const std::filesystem::path path = place / "mrrepair-mpi.so";
    if (!std::filesystem::exists(path)) continue;
    void* const module = dlopen(path.c_str(), RTLD_NOW | RTLD_GLOBAL);
    void* const entry = module != nullptr ? dlsym(module, "mrrepair_mpi_ranks") : nullptr;
    if (entry == nullptr) refuse("cannot load MPI: {}", dlerror());
    return reinterpret_cast<decltype(&mrrepair_mpi_ranks)>(entry)();
  }
  refuse("this build has no MPI support; install libopenmpi-dev and build again, or use --shard");
}

}  // namespace mrrepair::cli
