#include "output/faults_json.hpp"

#include "text/text.hpp"

namespace mayday::tools {

void write_faults(JsonWriter& json, const InputFaults& faults) {
  json.begin_list();
  for (const InputFault& fault : faults) {
    json.begin_object();
    json.key("file").text(fault.file);
    if (fault.position.line != 0) {
      json.key("line").number(fault.position.line);
      json.key("column").number(fault.position.column);
    }
    if (!fault.path.empty()) json.key("path").text(printable(fault.path));
    json.key("problem").text(printable(fault.problem));
    json.end_object();
  }
  json.end_list();
}

}  // namespace mayday::tools
