#include "c_api/classification.hpp"

#include <algorithm>
#include <cstring>

namespace mayday::detail {

mayday_result give_classification(const Classification& found, mayday_classification* to) {
  if (to == nullptr) return MAYDAY_ERROR_NULL;
  if (to->size < sizeof to->size) return MAYDAY_ERROR_SIZE;
  mayday_classification whole{};
  whole.size = to->size;
  whole.emergency = found.is_emergency();
  whole.source = static_cast<mayday_source>(found.source);
  whole.routing = static_cast<mayday_routing>(found.routing);
  whole.categories = found.categories.octet();
  whole.extended_only = found.extended_only;
  static_assert(ServiceUrn::capacity < sizeof whole.urn);
  if (whole.emergency) found.urn.view().copy(whole.urn, ServiceUrn::capacity);
  set_rule(whole, found.rule);

  std::memcpy(to, &whole, std::min(whole.size, sizeof whole));
  return MAYDAY_OK;
}

mayday_result give_numbers(Span<EmergencyNumber> found, mayday_emergency_number* numbers,
                           std::size_t capacity, std::size_t* count) {
  if (count == nullptr || (numbers == nullptr && capacity != 0)) return MAYDAY_ERROR_NULL;
  static_assert(ShortNumber::max_digits < sizeof numbers->digits);
  for (std::size_t i = 0; i < std::min(found.size(), capacity); ++i) {
    numbers[i] = {};
    found[i].number.text().view().copy(numbers[i].digits, ShortNumber::max_digits);
  }
  *count = found.size();
  return MAYDAY_OK;
}

}  // namespace mayday::detail
