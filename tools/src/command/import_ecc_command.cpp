#include <ostream>

#include "android/ecc_import.hpp"
#include "command/common.hpp"
#include "formats/policy_file.hpp"

namespace mayday::tools {
namespace {

ExitCode run_import_ecc(const Arguments& arguments, Console& console) {
  const Document document = usable(read_input(concat(arguments.value("FILE")), console));
  const EccImport import = usable(import_ecc(document));
  console.out << policy_file_text(import.policy, detail::Keys::changed,
                                  "Emergency numbers from Android's eccdata.txt");
  print_warnings(console, import.notes);
  return ExitCode::success;
}

}  // namespace

Subcommand import_ecc_subcommand() {
  return {"import-ecc",
          "Turn Android's emergency number database into a policy",
          "eccdata.txt > numbers.json",
          {{"FILE", "", "The eccdata.txt, or - for standard input", Option::Count::one},
           {json_option.name, "", "Changes nothing: a policy is JSON"}},
          run_import_ecc};
}

}  // namespace mayday::tools
