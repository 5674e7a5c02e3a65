#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/urn/categories.hpp"

namespace mayday {

/// What to call when a number has several categories: a URN names one service.
enum class SeveralCategories : std::uint8_t { generic, lowest };
constexpr auto names_of(SeveralCategories) { return name_list("generic", "lowest"); }

/// An emergency service URN in lower case: RFC 5031 section 3, with the top-level service "sos".
/// One that is longer than the capacity loses labels from the right, which leaves it valid.
class ServiceUrn : public CheckedText<ServiceUrn, 126> {
 public:
  /// urn:service:sos
  ServiceUrn() : CheckedText(std::string_view("urn:service:sos")) {}

  /// "urn:service:sos.police", or just "sos.police".
  static Result<ServiceUrn> parse(std::string_view text);
  /// TS 24.229 R.2.2.6.1B: "gas" gives urn:service:sos.gas, and "" gives urn:service:sos.
  static Result<ServiceUrn> from_sub_services(std::string_view sub_services);
  /// TS 24.229 R.2.2.6.1A. An eCall bit outranks the others. All five of the others mean no one
  /// service, whatever `several` says.
  static ServiceUrn from_categories(Categories categories,
                                    SeveralCategories several = SeveralCategories::generic);

  /// What follows "urn:service:sos.", or nothing.
  std::string_view sub_services() const;

  /// The same service on CS (TS 23.167 7.1.2): the empty set for plain sos, the category of the
  /// nearest more general URN that has one, and nullopt for a service that CS cannot name.
  std::optional<Categories> categories() const;

 private:
  friend class NumberList;
  static ServiceUrn with_valid(std::string_view sub_services);
  template <class... Parts>
  explicit ServiceUrn(std::string_view first, const Parts&... rest) : CheckedText(first, rest...) {}
};

}  // namespace mayday
