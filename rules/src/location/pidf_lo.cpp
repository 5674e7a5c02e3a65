#include "mayday/location/pidf_lo.hpp"

#include <cstdint>

#include "location/xml_writer.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday {
namespace {

using detail::XmlWriter;

/// All but the host's text, for an ellipsoid beside every civic part. A test holds it to that.
constexpr std::size_t max_pidf_markup = 2200;
constexpr std::size_t max_pidf_text = CallerPlace::address_capacity +
                                      CallerPlace::Method::capacity +
                                      decltype(LocationObject::device_id)::capacity;
static_assert(max_pidf_markup + XmlWriter::longest_escape * max_pidf_text <= max_pidf_lo);

// RFC 5491 5
constexpr std::string_view in_two_dimensions = R"( srsName="urn:ogc:def:crs:EPSG::4326")";
constexpr std::string_view in_three_dimensions = R"( srsName="urn:ogc:def:crs:EPSG::4979")";
constexpr std::string_view in_metres = R"( uom="urn:ogc:def:uom:EPSG::9001")";
constexpr std::string_view in_degrees = R"( uom="urn:ogc:def:uom:EPSG::9102")";

/// `value / scale` with no trailing zeros. The scale is a power of ten.
Text<15> fixed_point_text(std::int32_t value, std::int32_t scale) {
  std::int32_t rest = value < 0 ? -value : value;
  auto text = Text<15>::of(value < 0 ? "-" : "", rest / scale);
  rest %= scale;
  if (rest != 0) text.append('.');
  for (; rest != 0; rest %= scale) {
    scale /= 10;
    text.append(rest / scale);
  }
  return text;
}

void write_metres(XmlWriter& xml, std::string_view name, std::int32_t length) {
  xml.element(name, fixed_point_text(length, GeoPosition::per_metre), in_metres);
}

void open_shape(XmlWriter& xml, std::string_view name, const GeoPosition& position) {
  auto centre = Text<47>::of(fixed_point_text(position.latitude, GeoPosition::per_degree), ' ',
                             fixed_point_text(position.longitude, GeoPosition::per_degree));
  if (position.altitude) {
    centre.append(' ');
    centre.append(fixed_point_text(*position.altitude, GeoPosition::per_metre));
  }
  xml.open(name, position.altitude ? in_three_dimensions : in_two_dimensions);
  xml.element("gml:pos", centre);
}

void write_position(XmlWriter& xml, const GeoPosition& position) {
  if (!position.radius) {  // RFC 5491 5.2.1
    open_shape(xml, "gml:Point", position);
    xml.close("gml:Point");
    return;
  }
  if (position.altitude_error) {  // RFC 5491 5.2.7
    open_shape(xml, "gs:Ellipsoid", position);
    write_metres(xml, "gs:semiMajorAxis", *position.radius);
    write_metres(xml, "gs:semiMinorAxis", *position.radius);
    write_metres(xml, "gs:verticalAxis", *position.altitude_error);
    xml.element("gs:orientation", "0", in_degrees);
    xml.close("gs:Ellipsoid");
  } else {  // RFC 5491 5.2.3
    open_shape(xml, "gs:Circle", position);
    write_metres(xml, "gs:radius", *position.radius);
    xml.close("gs:Circle");
  }
  // RFC 7459 4.1: to leave it out would claim 95 per cent.
  xml.element("con:confidence",
              position.confidence ? fixed_point_text(*position.confidence, GeoPosition::per_percent)
                                  : Text<15>::of("unknown"));
}

void write_civic_address(XmlWriter& xml, const CivicParts& parts) {
  xml.open("cl:civicAddress");
  for (const CivicPart& part : parts) xml.element(Text<15>::of("cl:", part.name), part.value);
  xml.close("cl:civicAddress");
}

/// One report is one place, so the shape and the address share a location-info (RFC 5491 3, rules
/// 5 and 6). Rule 7 wants the coarser first, which the shape is taken to be: a proxy that routes by
/// location may read only the first child.
void write_geopriv(XmlWriter& xml, const LocationObject& object, const CivicParts& civic) {
  const CallerPlace& place = object.place;
  xml.open("gp:geopriv");
  xml.open("gp:location-info");
  if (const auto& position = place.position()) write_position(xml, *position);
  if (!civic.empty()) write_civic_address(xml, civic);
  xml.close("gp:location-info");
  xml.open("gp:usage-rules");
  // The prose of RFC 4119 says "yes" and "no", but its schema has a boolean.
  xml.element("gbp:retransmission-allowed", object.retransmission_allowed ? "true" : "false");
  xml.close("gp:usage-rules");
  if (!place.method().empty()) xml.element("gp:method", place.method());
  xml.close("gp:geopriv");
}

/// Whether a deviceID may hold it (RFC 4479 3.4): "urn:", and then the characters of a URI's path.
bool is_device_urn(std::string_view id) {
  constexpr std::string_view scheme = "urn:";
  constexpr std::string_view marks = "-._~!$&'()*+,;=:@/";
  if (!ascii::starts_ignoring_case(id, scheme)) return false;
  id.remove_prefix(scheme.size());
  if (id.empty() || !ascii::is_alphanumeric(id.front())) return false;
  const auto is_hex = [id](std::size_t i) { return i < id.size() && ascii::hex_value(id[i]) >= 0; };
  for (std::size_t i = 0; i < id.size(); ++i) {
    const bool is_plain = ascii::is_alphanumeric(id[i]) || marks.find(id[i]) != marks.npos;
    if (!is_plain && !(id[i] == '%' && is_hex(i + 1) && is_hex(i + 2))) return false;
  }
  return true;
}

/// Declares only the namespaces that are used, since each octet goes into the INVITE.
void open_presence(XmlWriter& xml, const std::optional<GeoPosition>& position,
                   const CivicParts& civic) {
  xml.markup(R"(<?xml version="1.0" encoding="UTF-8"?>)"
             "\r\n"
             R"(<presence xmlns="urn:ietf:params:xml:ns:pidf")"
             R"( xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10")"
             R"( xmlns:gbp="urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy")");
  if (position) xml.markup(R"( xmlns:gml="http://www.opengis.net/gml")");
  if (position && position->radius) {
    xml.markup(R"( xmlns:gs="http://www.opengis.net/pidflo/1.0")"
               R"( xmlns:con="urn:ietf:params:xml:ns:geopriv:conf")");
  }
  if (!civic.empty()) xml.markup(R"( xmlns:cl="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr")");
  // The INVITE says who calls, or withholds it. The document adds no name of its own.
  xml.markup(R"( entity="pres:anonymous@anonymous.invalid">)");
}

}  // namespace

std::size_t write_pidf_lo(const LocationObject& object, char* buffer, std::size_t size) {
  XmlWriter xml(buffer, size);
  const CivicParts civic = object.place.civic();
  const std::string_view timestamp = object.place.timestamp();
  open_presence(xml, object.place.position(), civic);
  if (is_device_urn(object.device_id)) {
    xml.open("dm:device", R"( xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model" id="ue")");
    write_geopriv(xml, object, civic);
    xml.element("dm:deviceID", object.device_id);
    if (!timestamp.empty()) xml.element("dm:timestamp", timestamp);
    xml.close("dm:device");
  } else {  // A device must have a deviceID (RFC 4479 5.1).
    xml.open("tuple", R"( id="ue")");
    xml.open("status");
    write_geopriv(xml, object, civic);
    xml.close("status");
    if (!timestamp.empty()) xml.element("timestamp", timestamp);
    xml.close("tuple");
  }
  xml.close("presence");
  return xml.finish();
}

}  // namespace mayday
