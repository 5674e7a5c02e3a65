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

/// Namespaces in XML 6.1, 6.2. Empty for none, and for a prefix that is not declared.
std::string_view namespace_of(pugi::xml_node element) {
  const std::string_view name = element.name();
  const std::size_t colon = name.find(':');
  const std::string_view prefix = name.substr(0, colon == npos ? 0 : colon);
  for (auto scope = element; scope; scope = scope.parent()) {
    for (auto each = scope.first_attribute(); each; each = each.next_attribute()) {
      std::string_view declared = each.name();
      if (take_until(declared, ':') == "xmlns" && declared == prefix) return each.value();
    }
  }
  return {};
}

/// TS 24.229 7.6: the schema has no namespace, and admits extensions from any other. Some senders
/// put the whole document into one.
class OwnElements {
 public:
  /// Few bodies declare a namespace, and the others are spared the search for one.
  OwnElements(pugi::xml_node root, bool may_have_namespaces)
      : root_(root), may_have_namespaces_(may_have_namespaces) {}

  /// Empty for a foreign element, and for text.
  std::string_view name_of(pugi::xml_node node) const {
    const std::string_view space = may_have_namespaces_ ? namespace_of(node) : std::string_view();
    return space.empty() || space == namespace_of(root_) ? local_name(node) : std::string_view();
  }

 private:
  pugi::xml_node root_;
  bool may_have_namespaces_;
};

// "<type>emergency</type>", or "<type><emergency/></type>" in the Release 7 schema.
bool says(pugi::xml_node element, std::string_view word, const OwnElements& own) {
  // Comments and CDATA sections cut the text into several nodes.
  Text<62> text;
  const auto add = [&text](std::string_view part) {
    if (text.empty()) take_while(part, ascii::is_space);
    text.append(part);
  };
  add(element.value());
  for (auto child = element.first_child(); child; child = child.next_sibling()) {
    if (child.type() != pugi::node_element) add(child.value());
    if (own.name_of(child) == word) return true;
  }
  return ascii::equal_ignoring_case(ascii::trimmed(text), word);
}

/// XML 1.0 appendix F: UTF-16 shows in a byte-order mark, or in the zero of its first character.
pugi::xml_encoding encoding_of(std::string_view xml) {
  if (xml.size() < 2) return pugi::encoding_utf8;
  if (xml[0] == '\0' || xml.substr(0, 2) == "\xFE\xFF") return pugi::encoding_utf16_be;
  if (xml[1] == '\0' || xml.substr(0, 2) == "\xFF\xFE") return pugi::encoding_utf16_le;
  return pugi::encoding_utf8;
}

bool is_deeper_than(pugi::xml_node node, std::size_t levels) {
  for (auto child = node.first_child(); child; child = child.next_sibling()) {
    if (child.type() != pugi::node_element) continue;
    if (levels == 0 || is_deeper_than(child, levels - 1)) return true;
  }
  return false;
}

void read_alternative_service(pugi::xml_node service, const OwnElements& own,
                              AlternativeService& found) {
  for (auto child = service.first_child(); child; child = child.next_sibling()) {
    const std::string_view name = own.name_of(child);
    if (name == "type") {
      found.emergency |= says(child, "emergency", own);
    } else if (name == "action") {
      found.emergency_registration |= says(child, "emergency-registration", own);
      found.anonymous_emergency_call |= says(child, "anonymous-emergencycall", own);
    }
  }
}

}  // namespace

void read_ims_xml(std::string_view xml, AlternativeService& found, Problems& problems) {
  xml = ascii::trimmed(xml);
  const pugi::xml_encoding encoding = encoding_of(xml);
  pugi::xml_document document;
  const auto parsed = document.load_buffer(xml.data(), xml.size(), xml_options, encoding);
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
  const OwnElements own(root, encoding != pugi::encoding_utf8 || xml.find("xmlns") != npos);
  for (auto child = root.first_child(); child; child = child.next_sibling()) {
    if (own.name_of(child) == "alternative-service") {
      read_alternative_service(child, own, found);
    }
  }
}

}  // namespace mayday::detail
