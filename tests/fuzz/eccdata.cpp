// Android's emergency number database, in protocol-buffer text.

#include "android/ecc_import.hpp"
#include "fuzz/tool_properties.hpp"

using namespace mayday;
using namespace mayday::test;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto import = tools::import_ecc({"input", std::string(as_text(data, size))});
  if (is_accepted(import)) expect_sound(import->policy);
  return 0;
}
