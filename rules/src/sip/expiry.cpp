#include "sip/expiry.hpp"

#include <algorithm>

#include "core/digits.hpp"
#include "sip/header_reader.hpp"
#include "sip/header_values.hpp"

namespace mayday::detail {
namespace {

using Expiry = std::optional<std::chrono::seconds>;

Expiry seconds_in(std::string_view text) {
  const std::uint32_t count = whole_number(ascii::trimmed(text)).value_or(0);
  return count != 0 ? Expiry(count) : std::nullopt;
}

/// A 200 lists every binding of the identity, the ordinary ones too.
class Bindings {
 public:
  void add(std::string_view contacts) {
    while (!contacts.empty()) {
      const Contact contact = take_contact(contacts);
      const Expiry expiry = seconds_in(contact.expires);
      has_emergency_ = has_emergency_ || contact.is_sos;
      Expiry& shortest = contact.is_sos ? emergency_ : other_;
      if (expiry) shortest = std::min(shortest.value_or(*expiry), *expiry);
    }
  }

  /// RFC 3261 10.2.4: the contact's own time goes before the header's. If none is marked as the
  /// emergency one, the shortest is the safe guess.
  Expiry expiry(Expiry header) const {
    if (emergency_) return emergency_;
    return other_ && !(has_emergency_ && header) ? other_ : header;
  }

 private:
  Expiry emergency_;
  Expiry other_;
  bool has_emergency_ = false;
};

}  // namespace

Expiry expiry_in(unsigned status, std::string_view headers) {
  if (status != 200 && status != 423) return std::nullopt;
  Bindings bindings;
  Expiry stated;
  HeaderReader reader(headers);
  while (const auto header = reader.next()) {
    if (status == 200 && header->is("Contact", 'm')) bindings.add(header->value);
    if (header->is(status == 200 ? "Expires" : "Min-Expires")) stated = seconds_in(header->value);
  }
  return bindings.expiry(stated);
}

Expiry expiry_in(const SipParts& parts) {
  if (parts.expires > std::chrono::seconds::zero()) {
    return std::min(*parts.expires, std::chrono::seconds(UINT32_MAX));
  }
  if (parts.status != 200 || parts.contact.empty()) return std::nullopt;
  Bindings bindings;
  for (const std::string_view value : parts.contact) bindings.add(value);
  return bindings.expiry(std::nullopt);
}

}  // namespace mayday::detail
