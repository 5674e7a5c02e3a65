// What main.c does, in C++.

#include <iostream>
#include <mayday/engine.hpp>
#include <mayday/policy_json.hpp>

int main(int argc, char** argv) {
  if (argc != 2) return 1;
  const auto policy = mayday::policy_from_file(argv[1]);
  if (!policy) {
    for (const auto& [key, problem] : policy.error()) std::cout << key << ": " << problem << '\n';
    return 0;
  }
  const auto engine = mayday::Engine::create(*policy);
  std::cout << (engine->classify("4321").is_emergency() ? "emergency\n" : "ordinary\n");
}
