#include "mayday/urn/service_urn.hpp"

#include <algorithm>
#include <array>

#include "core/tokens.hpp"

namespace mayday {
namespace {

constexpr std::string_view scheme = "urn:service:";
constexpr std::string_view sub_services_prefix = "urn:service:sos.";

struct CategoryService {
  Category category;
  std::string_view sub_services;
};

// TS 24.229 R.2.2.6.1A and 5.1.6.11.1, read in both directions. An earlier row outranks a later.
constexpr std::array<CategoryService, 7> services{{
    {Category::manual_ecall, "ecall.manual"},
    {Category::automatic_ecall, "ecall.automatic"},
    {Category::police, "police"},
    {Category::ambulance, "ambulance"},
    {Category::fire, "fire"},
    {Category::marine, "marine"},
    {Category::mountain, "mountain"},
}};

// TS 24.229 7.11: it names no service without the labels that follow it.
constexpr std::string_view country_specific = "country-specific";

// RFC 5031 section 3.
bool is_service_label(std::string_view label) {
  if (label.empty() || label.front() == '-' || label.back() == '-') return false;
  return std::all_of(label.begin(), label.end(),
                     [](char c) { return ascii::is_alphanumeric(c) || c == '-'; });
}

std::optional<std::string_view> first_bad_label(std::string_view labels) {
  if (labels.empty() || labels.back() == '.') return std::string_view();
  while (!labels.empty()) {
    const std::string_view label = detail::take_until(labels, '.');
    if (!is_service_label(label)) return label;
  }
  return std::nullopt;
}

std::string_view labels_that_fit(std::string_view labels) {
  constexpr std::size_t room = ServiceUrn::capacity - sub_services_prefix.size();
  if (labels.size() <= room) return labels;
  const std::size_t dot = labels.rfind('.', room);
  const std::string_view kept = labels.substr(0, dot == detail::npos ? 0 : dot);
  return ascii::equal_ignoring_case(kept, country_specific) ? std::string_view() : kept;
}

bool is_within(std::string_view labels, std::string_view general) {
  return labels.substr(0, general.size()) == general &&
         (labels.size() == general.size() || labels[general.size()] == '.');
}

bool names_one_service(Categories categories, SeveralCategories several) {
  if (categories.has(Category::manual_ecall) || categories.has(Category::automatic_ecall)) {
    return true;
  }
  if (several == SeveralCategories::lowest) return categories != listed_categories;
  return (categories.octet() & (categories.octet() - 1)) == 0;
}

}  // namespace

ServiceUrn ServiceUrn::with_valid(std::string_view sub_services) {
  return sub_services.empty() ? ServiceUrn() : ServiceUrn(sub_services_prefix, sub_services);
}

Result<ServiceUrn> ServiceUrn::parse(std::string_view text) {
  std::string_view service = ascii::trimmed(text);
  if (ascii::starts_ignoring_case(service, scheme)) service.remove_prefix(scheme.size());
  if (ascii::equal_ignoring_case(service, "sos")) return ServiceUrn();
  if (!ascii::equal_ignoring_case(detail::take_until(service, '.'), "sos") || service.empty()) {
    return Problem::of(quoted_input(text),
                       " is no emergency service URN, such as urn:service:sos or sos.police");
  }
  return from_sub_services(service);
}

Result<ServiceUrn> ServiceUrn::from_sub_services(std::string_view sub_services) {
  if (sub_services.empty()) return ServiceUrn();
  if (const auto label = first_bad_label(sub_services)) {
    return Problem::of("the sub-service ", quoted_input(*label),
                       " must be letters, digits and inner hyphens");
  }
  if (ascii::equal_ignoring_case(sub_services, country_specific)) {
    return Problem::of("sos.country-specific needs a country and a code, such as .xy.567");
  }
  Text<capacity> lower_case;
  for (const char c : labels_that_fit(sub_services)) lower_case.append(ascii::to_lower(c));
  return with_valid(lower_case);
}

ServiceUrn ServiceUrn::from_categories(Categories categories, SeveralCategories several) {
  if (!names_one_service(categories, several)) return {};
  for (const CategoryService& service : services) {
    if (categories.has(service.category)) return with_valid(service.sub_services);
  }
  return {};
}

std::string_view ServiceUrn::sub_services() const {
  return view().substr(std::min(view().size(), sub_services_prefix.size()));
}

std::optional<Categories> ServiceUrn::categories() const {
  const std::string_view labels = sub_services();
  if (labels.empty()) return Categories();
  for (const CategoryService& service : services) {
    if (is_within(labels, service.sub_services)) return Categories(service.category);
  }
  return std::nullopt;
}

}  // namespace mayday
