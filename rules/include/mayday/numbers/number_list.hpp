#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "mayday/numbers/short_number.hpp"
#include "mayday/urn/service_urn.hpp"

namespace mayday {

/// The emergency numbers of one source, in the order given, with a lookup in constant time.
class NumberList {
 public:
  static constexpr std::size_t max_entries = 1024;

  struct Entry {
    ShortNumber number;
    Categories categories;
    /// Whether it was added with a URN. The two members below are for urn().
    bool has_urn;
    std::uint8_t sub_services_size;
    std::uint32_t sub_services_at;
  };

  /// A number given twice keeps its first URN and gets the categories of both. False if full.
  bool add(ShortNumber number, Categories categories);
  bool add(ShortNumber number, const ServiceUrn& urn);

  /// Null if the number is not listed.
  const Entry* find(ShortNumber number) const;
  /// The URN that the entry was added with, or else that of its categories.
  ServiceUrn urn(const Entry& entry, SeveralCategories several = SeveralCategories::generic) const;

  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }
  std::size_t size() const { return entries_.size(); }
  bool empty() const { return entries_.empty(); }

 private:
  /// The slot that holds the number, or else the free one where it belongs.
  std::size_t slot_of(ShortNumber number) const;
  Entry* find_or_append(ShortNumber number);
  void grow_index();

  std::vector<Entry> entries_;
  /// A hash table of positions in `entries_`, counted from 1.
  std::vector<std::uint16_t> index_;
  std::string sub_services_;
};

}  // namespace mayday
