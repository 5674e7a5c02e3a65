#include <pugixml.hpp>

#include "mayday/core/ascii.hpp"
#include "sip/body.hpp"

namespace mayday::detail {

bool acknowledges_msd(std::string_view xml) {
  xml = ascii::trimmed(xml);
  pugi::xml_document document;
  document.load_buffer(xml.data(), xml.size(), pugi::parse_minimal);
  for (auto child = document.document_element().first_child(); child;
       child = child.next_sibling()) {
    const std::string_view name = child.name();
    const std::string_view received = ascii::trimmed(child.attribute("received").value());
    // XML Schema spells a true boolean in two ways.
    if (name.substr(name.find(':') + 1) == "ack" && (received == "true" || received == "1"))
      return true;
  }
  return false;
}

}  // namespace mayday::detail
