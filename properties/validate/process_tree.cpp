#include "process_tree.hpp"

#include <unistd.h>

#include <cctype>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

namespace mrrepair::detail {
namespace {

namespace fs = std::filesystem;

struct Thread {
  pid_t id = 0;
  char state = 0;
  pid_t parent = 0;
  long ticks = 0;  ///< Its own, and those of the children that it has waited for.
};

/// The processes in /proc, or the threads in /proc/N/task. Any of them may end meanwhile.
std::vector<Thread> tasks_in(const fs::path& folder) {
  std::vector<Thread> tasks;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
    if (std::isdigit(entry->path().filename().c_str()[0]) == 0) continue;
    std::string line;  // "id (name) state parent", nine other numbers, and four times.
    if (!std::getline(std::ifstream(entry->path() / "stat"), line, '\0')) continue;
    Thread task{.id = std::stoi(line)};
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    fields >> task.state >> task.parent;
    long number = 0;
    for (int i = 0; i < 13 && fields >> number; ++i) task.ticks += i < 9 ? 0 : number;
    tasks.push_back(task);
  }
  return tasks;
}

}  // namespace

ProcessTree process_tree(pid_t root) {
  ProcessTree tree;
  long ticks = 0;
  std::multimap<pid_t, Thread> by_parent;
  for (const Thread& task : tasks_in("/proc")) {
    by_parent.emplace(task.parent, task);
    if (task.id == root) ticks += task.ticks;
  }
  for (std::vector<pid_t> parents{root}; !parents.empty();) {
    const auto child = by_parent.extract(parents.back());
    if (!child) {
      parents.pop_back();
      continue;
    }
    const Thread& process = child.mapped();
    parents.push_back(process.id);
    tree.descendants.push_back(process.id);
    ticks += process.ticks;
    for (const Thread& thread : tasks_in("/proc/" + std::to_string(process.id) + "/task"))
      tree.is_busy = tree.is_busy || thread.state == 'R' || thread.state == 'D';
  }
  tree.seconds = static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK));
  return tree;
}

}  // namespace mrrepair::detail
