// A temporary folder for one test.
#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <set>

#include "../../properties/validate/process.hpp"

namespace mrrepair::test {

class Scratch {
 public:
  [[nodiscard]] std::string path() const { return folder_.path(); }
  std::string operator/(const std::string& name) const { return folder_.path() / name; }

  [[nodiscard]] std::set<std::string> names() const {
    std::set<std::string> all;
    for (const auto& entry : std::filesystem::directory_iterator(folder_.path()))
      all.insert(entry.path().filename());
    return all;
  }

 private:
  detail::ScratchFolder folder_;
};

}  // namespace mrrepair::test
