#include "ip_syntax.hpp"

#include <algorithm>

namespace mayday::detail {
namespace {

/// The groups on one side of a "::", or of a whole address that has none.
using GroupRun = InlineVector<std::uint16_t, 8>;

/// Whether a run may end in dotted decimal (RFC 4291 2.2, form 3).
enum class Tail : std::uint8_t { hex_only, may_be_ipv4 };

std::size_t find_before(const Input& input, char wanted, std::size_t begin, std::size_t end) {
  while (begin < end && input.text[begin] != wanted) ++begin;
  return begin;
}

Result<std::uint16_t> read_group(const Input& input, std::size_t begin, std::size_t end) {
  if (begin == end) return input.problem("a group is missing at character ", begin + 1);
  unsigned value = 0;
  for (std::size_t i = begin; i < end; ++i) {
    const int digit = ascii::hex_value(input.text[i]);
    if (digit < 0) return input.unexpected(i, "a hex digit or a colon");
    value = value << 4U | static_cast<unsigned>(digit);
  }
  if (end - begin > 4) {
    return input.problem("the group at character ", begin + 1, " has more than 4 hex digits");
  }
  return static_cast<std::uint16_t>(value);
}

Problem too_many_groups(const Input& input) { return input.problem("has more than 8 groups"); }

Result<GroupRun> with_ipv4_tail(GroupRun run, const Input& input, std::size_t begin,
                                std::size_t end) {
  const auto octets = read_ipv4(input, begin, end);
  if (!octets) return octets.error();
  for (std::size_t i = 0; i < octets->size(); i += 2) {
    const auto group = static_cast<std::uint16_t>((*octets)[i] << 8U | (*octets)[i + 1]);
    if (!run.push_back(group)) return too_many_groups(input);
  }
  return run;
}

Result<GroupRun> read_run(const Input& input, std::size_t begin, std::size_t end, Tail tail) {
  GroupRun run;
  if (begin == end) return run;
  while (begin <= end) {
    const std::size_t stop = find_before(input, ':', begin, end);
    if (tail == Tail::may_be_ipv4 && stop == end && find_before(input, '.', begin, end) != end) {
      return with_ipv4_tail(run, input, begin, end);
    }
    const auto group = read_group(input, begin, stop);
    if (!group) return group.error();
    if (!run.push_back(*group)) return too_many_groups(input);
    begin = stop + 1;
  }
  return run;
}

Ipv6Groups with_zeros_between(const GroupRun& head, const GroupRun& tail) {
  Ipv6Groups groups{};
  std::copy(head.begin(), head.end(), groups.begin());
  std::copy_backward(tail.begin(), tail.end(), groups.end());
  return groups;
}

}  // namespace

Result<Ipv4Octets> read_ipv4(const Input& input, std::size_t begin, std::size_t end) {
  Ipv4Octets octets{};
  std::size_t count = 0;
  while (begin <= end) {
    std::size_t stop = begin;
    unsigned value = 0;
    for (; stop < end && input.text[stop] != '.'; ++stop) {
      if (!ascii::is_digit(input.text[stop])) return input.unexpected(stop, "a digit or a dot");
      value = value * 10 + static_cast<unsigned>(input.text[stop] - '0');
    }
    if (stop == begin) return input.problem("an octet is missing at character ", begin + 1);
    if (stop - begin > 3 || value > 255) {
      return input.problem("the octet at character ", begin + 1, " is not 0 to 255");
    }
    if (count < octets.size()) octets[count] = static_cast<std::uint8_t>(value);
    ++count;
    begin = stop + 1;
  }
  if (count != octets.size()) return input.wrong_count(count, "octet", "4");
  return octets;
}

Result<Ipv6Groups> read_ipv6(const Input& input, std::size_t begin, std::size_t end) {
  const std::string_view text = input.text.substr(0, end);
  const std::size_t gap = text.find("::", begin);
  if (gap == npos) {
    const auto all = read_run(input, begin, end, Tail::may_be_ipv4);
    if (!all) return all.error();
    if (!all->full()) return input.wrong_count(all->size(), "group", "8, or \"::\"");
    return with_zeros_between(*all, {});
  }
  const std::size_t second_gap = text.find("::", gap + 1);
  if (second_gap != npos) {
    return input.problem("has a second \"::\" at character ", second_gap + 1);
  }
  const auto head = read_run(input, begin, gap, Tail::hex_only);
  if (!head) return head.error();
  const auto tail = read_run(input, gap + 2, end, Tail::may_be_ipv4);
  if (!tail) return tail.error();
  const std::size_t count = head->size() + tail->size();
  if (count >= GroupRun::capacity) {
    return input.wrong_count(count, "group", "at most 7 beside \"::\"");
  }
  return with_zeros_between(*head, *tail);
}

}  // namespace mayday::detail
