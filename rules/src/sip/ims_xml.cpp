#include <pugixml.hpp>

#include "core/tokens.hpp"
#include "sip/body.hpp"

namespace mayday::detail {
namespace {

// Entities are never expanded: pugixml skips a document type declaration.
constexpr unsigned xml_options = pugi::parse_cdata | pugi::parse_escapes | pugi::parse_embed_pcdata;

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

// "<type>emergency</type>", or "<type><emergency/></type>" in the Release 7 schema.
bool says(pugi::xml_node element, std::string_view word) {
  if (ascii::equal_ignoring_case(ascii::trimmed(element.text().get()), word)) return true;
  for (auto child = element.first_child(); child; child = child.next_sibling()) {
    if (local_name(child) == word) return true;
  }
  return false;
}

bool is_deeper_than(pugi::xml_node node, std::size_t levels) {
  for (auto child = node.first_child(); child; child = child.next_sibling()) {
    if (child.type() != pugi::node_element) continue;
    if (levels == 0 || is_deeper_than(child, levels - 1)) return true;
  }
  return false;
}

void read_alternative_service(pugi::xml_node service, AlternativeService& found) {
  for (auto child = service.first_child(); child; child = child.next_sibling()) {
    const std::string_view name = local_name(child);
    if (name == "type") {
      found.emergency |= says(child, "emergency");
    } else if (name == "action") {
      found.emergency_registration |= says(child, "emergency-registration");
      found.anonymous_emergency_call |= says(child, "anonymous-emergencycall");
    }
  }
}

}  // namespace

void read_ims_xml(std::string_view xml, AlternativeService& found, Problems& problems) {
  xml = ascii::trimmed(xml);
  pugi::xml_document document;
  const auto parsed =
      document.load_buffer(xml.data(), xml.size(), xml_options, pugi::encoding_utf8);
  if (is_deeper_than(document, max_xml_depth)) {
    problems.push_back(Problem::of("the XML body is nested more than ", max_xml_depth, " deep"));
    return;
  }
  // The document keeps what came before a fault, and that is still used.
  if (!parsed) {
    problems.push_back(
        Problem::of("XML body byte ", parsed.offset + 1, ": ", parsed.description()));
  }
  const pugi::xml_node root = document.document_element();
  if (local_name(root) != "ims-3gpp") {
    if (parsed) {
      problems.push_back(
          Problem::of("the XML body's root is ", quoted_input(root.name()), ", not ims-3gpp"));
    }
    return;
  }
  for (auto child = root.first_child(); child; child = child.next_sibling()) {
    if (local_name(child) == "alternative-service") read_alternative_service(child, found);
  }
}

}  // namespace mayday::detail
