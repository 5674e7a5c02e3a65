#pragma once

#include <memory>
#include <utility>
#include <vector>

namespace mayday::tools {

/// Keeps values of any type in place, so that views of them stay valid while it or a copy lives.
class Storage {
 public:
  template <class T>
  const T& keep(T value) {
    auto kept = std::make_shared<const T>(std::move(value));
    kept_.push_back(kept);
    return *kept;
  }

 private:
  std::vector<std::shared_ptr<const void>> kept_;
};

}  // namespace mayday::tools
