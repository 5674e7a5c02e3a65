#include "sip/body.hpp"

#include "core/tokens.hpp"
#include "sip/header_reader.hpp"
#include "sip/header_values.hpp"

namespace mayday::detail {
namespace {

enum class Delimiter : std::uint8_t { none, next_part, last };

// RFC 2046 5.1.1.
Delimiter delimiter_in(std::string_view line, std::string_view boundary) {
  line = ascii::trimmed(line);
  if (line.substr(0, 2) != "--" || line.substr(2, boundary.size()) != boundary) {
    return Delimiter::none;
  }
  line.remove_prefix(2 + boundary.size());
  if (line.empty()) return Delimiter::next_part;
  return line == "--" ? Delimiter::last : Delimiter::none;
}

// Removes the text up to the next delimiter line, and that line. The end of `body` counts as one.
std::string_view take_part(std::string_view& body, std::string_view boundary) {
  const std::string_view all = body;
  while (!body.empty()) {
    const std::size_t part_size = all.size() - body.size();
    const Delimiter delimiter = delimiter_in(take_until(body, '\n'), boundary);
    if (delimiter == Delimiter::last) body = {};
    if (delimiter != Delimiter::none) return all.substr(0, part_size);
  }
  return all;
}

bool mentions_ims_root(std::string_view body) {
  constexpr char in_utf16[] = {'i', 0, 'm', 0, 's', 0, '-', 0, '3', 0, 'g', 0, 'p', 0, 'p'};
  return body.find("ims-3gpp") != npos ||
         body.find(std::string_view(in_utf16, sizeof in_utf16)) != npos;
}

// RFC 4566 5.14
bool declines_text(std::string_view sdp) {
  while (!sdp.empty()) {
    if (ascii::starts_ignoring_case(take_until(sdp, '\n'), "m=text 0 ")) return true;
  }
  return false;
}

class BodyReader {
 public:
  BodyReader(SipReading& found, Problems& problems) : found_(found), problems_(problems) {}

  void read(std::string_view content_type, std::string_view body, std::size_t depth) {
    const std::string_view type = media_type_of(content_type);
    const bool unlabelled_xml = type.empty() && mentions_ims_root(body);
    if (ascii::equal_ignoring_case(type, "application/3gpp-ims+xml") || unlabelled_xml) {
      read_ims_xml(body, found_.alternative_service, problems_);
    } else if (ascii::equal_ignoring_case(type, "application/EmergencyCallData.Control+xml")) {
      found_.msd_acknowledged |= acknowledges_msd(body);
    } else if (ascii::equal_ignoring_case(type, "application/sdp")) {
      found_.text_declined |= declines_text(body);
    } else if (ascii::starts_ignoring_case(type, "multipart/")) {
      read_multipart(media_parameter(content_type, "boundary"), body, depth + 1);
    }
  }

 private:
  void read_multipart(std::string_view boundary, std::string_view body, std::size_t depth) {
    if (depth > max_multipart_depth) {
      problems_.push_back(
          Problem::of("the multipart body is nested more than ", max_multipart_depth, " deep"));
      return;
    }
    take_part(body, boundary);  // The preamble.
    if (body.empty()) {
      problems_.push_back(
          Problem::of("the multipart body has no part with the boundary ", quoted_input(boundary)));
    }
    while (!body.empty()) read_part(take_part(body, boundary), depth);
  }

  void read_part(std::string_view part, std::size_t depth) {
    HeaderReader headers(part);
    std::string_view content_type;
    while (const auto header = headers.next()) {
      if (header->is("Content-Type", 'c')) content_type = header->value;
    }
    read(content_type, headers.body(), depth);
  }

  SipReading& found_;
  Problems& problems_;
};

}  // namespace

void read_body(std::string_view content_type, std::string_view body, SipReading& found,
               Problems& problems) {
  BodyReader(found, problems).read(content_type, body, 0);
}

}  // namespace mayday::detail
