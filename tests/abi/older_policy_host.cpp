// A C++ host that was built when Policy was smaller. Today's constructor would write beyond it, so
// the loader must not let main() start.

#include <array>
#include <cstdio>

namespace mayday {

struct Policy {
  Policy();
  bool national_numbers;
};

}  // namespace mayday

int main() {
  static struct {
    mayday::Policy policy;
    std::array<char, 65536> neighbour{};
  } memory;
  const bool intact = memory.neighbour == decltype(memory.neighbour){};
  std::puts(intact ? "It loaded." : "It loaded, and its memory was overwritten.");
}
