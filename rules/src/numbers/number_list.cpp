#include "mayday/numbers/number_list.hpp"

#include <algorithm>

namespace mayday {
namespace {

// Most numbers that are dialled are not listed. A sparse index ends such a search at once.
constexpr std::size_t slots_per_entry = 4;
constexpr std::size_t fewest_slots = 16;
constexpr std::uint16_t free_slot = 0;

}  // namespace

bool NumberList::add(ShortNumber number, Categories categories) {
  Entry* entry = find_or_append(number);
  if (entry == nullptr) return false;
  entry->categories = entry->categories | categories;
  return true;
}

bool NumberList::add(ShortNumber number, const ServiceUrn& urn) {
  Entry* entry = find_or_append(number);
  if (entry == nullptr) return false;
  entry->categories = entry->categories | urn.categories().value_or(Categories());
  if (!entry->has_urn) {
    entry->has_urn = true;
    entry->sub_services_size = static_cast<std::uint8_t>(urn.sub_services().size());
    entry->sub_services_at = static_cast<std::uint32_t>(sub_services_.size());
    sub_services_ += urn.sub_services();
  }
  return true;
}

const NumberList::Entry* NumberList::find(ShortNumber number) const {
  if (index_.empty()) return nullptr;
  const std::uint16_t position = index_[slot_of(number)];
  return position == free_slot ? nullptr : &entries_[position - 1U];
}

ServiceUrn NumberList::urn(const Entry& entry, SeveralCategories several) const {
  if (!entry.has_urn) return ServiceUrn::from_categories(entry.categories, several);
  return ServiceUrn::with_valid(
      std::string_view(sub_services_).substr(entry.sub_services_at, entry.sub_services_size));
}

// Fibonacci hashing and linear probing. The size of the index is a power of two.
std::size_t NumberList::slot_of(ShortNumber number) const {
  const std::uint64_t hash = number.packed() * 0x9E3779B97F4A7C15ULL >> 32U;
  auto slot = static_cast<std::size_t>(hash * index_.size() >> 32U);
  while (index_[slot] != free_slot && entries_[index_[slot] - 1U].number != number) {
    slot = (slot + 1) & (index_.size() - 1);
  }
  return slot;
}

NumberList::Entry* NumberList::find_or_append(ShortNumber number) {
  if (const Entry* listed = find(number)) return entries_.data() + (listed - entries_.data());
  if (size() == max_entries) return nullptr;
  if (size() * slots_per_entry == index_.size()) grow_index();
  entries_.push_back({number, Categories(), false, 0, 0});
  index_[slot_of(number)] = static_cast<std::uint16_t>(size());
  return &entries_.back();
}

void NumberList::grow_index() {
  index_.assign(std::max(fewest_slots, 2 * index_.size()), free_slot);
  std::uint16_t position = 0;
  for (const Entry& entry : entries_) index_[slot_of(entry.number)] = ++position;
}

}  // namespace mayday
