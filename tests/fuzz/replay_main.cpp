// Runs a fuzz target on the files named, where libFuzzer is not linked.

#include <cstdint>
#include <fstream>
#include <iostream>
#include <iterator>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

int main(int argc, char** argv) {
  if (argc < 2) {
    std::cerr << "Usage: " << argv[0] << " SAMPLE...\n";
    return 2;
  }
  for (int i = 1; i < argc; ++i) {
    std::ifstream file(argv[i], std::ios::binary);
    if (!file) {
      std::cerr << "Cannot read " << argv[i] << '\n';
      return 2;
    }
    std::cerr << "Running " << argv[i] << '\n';
    const std::vector<std::uint8_t> sample(std::istreambuf_iterator<char>(file), {});
    LLVMFuzzerTestOneInput(sample.data(), sample.size());
  }
}
