#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/values.hpp"

namespace mayday::tools {

/// The JSON that a type is read from, as data for the schemas and the reference pages.
struct Shape {
  enum class Kind : std::uint8_t {
    flag,
    number,
    text,
    hex,
    choice,
    slot,
    number_or_text,
    remedies,  ///< An object from statuses to lists of remedies.
    policy,
    measure,
    address,  ///< An object from the names of RFC 5139 to text.
    list,
    object
  };

  Kind kind = Kind::text;
  /// Of a choice, its values. Of an object, the members of which it needs one.
  std::vector<std::string_view> names{};
  /// Of a list, its entry. Of an object, its members.
  std::vector<Shape> parts{};
  std::string_view key{};  ///< Of a member.
  bool optional = false;
};

template <class T>
Shape shape_of();

template <class Word>
Shape object_shape() {
  Shape shape{Shape::Kind::object, needed_members<Word>()};
  for_each_member_type<Word>([&](std::string_view name, auto member) {
    shape.parts.push_back(shape_of<typename decltype(member)::Type>());
    shape.parts.back().key = name;
  });
  return shape;
}

template <class T>
Shape shape_of() {
  using Kind = Shape::Kind;
  if constexpr (std::is_same_v<T, bool>) {
    return {Kind::flag};
  } else if constexpr (detail::is_one_of<T, unsigned, std::uint64_t, RequestId, Duration>) {
    return {Kind::number};
  } else if constexpr (std::is_same_v<T, double>) {
    return {Kind::measure};
  } else if constexpr (std::is_same_v<T, Span<CivicPart>>) {
    return {Kind::address};
  } else if constexpr (std::is_same_v<T, Bytes>) {
    return {Kind::hex};
  } else if constexpr (detail::is_one_of<T, Cause, std::chrono::seconds>) {
    return {Kind::number_or_text};
  } else if constexpr (std::is_same_v<T, const OperatorPolicy*>) {
    return {Kind::policy};
  } else if constexpr (std::is_same_v<T, Categories>) {
    return shape_of<std::vector<Category>>();
  } else if constexpr (std::is_same_v<T, std::vector<RemedyRule>>) {
    return {Kind::remedies, {}, {shape_of<std::vector<Remedy>>()}};
  } else if constexpr (std::is_enum_v<T>) {
    return {std::is_same_v<T, Slot> ? Kind::slot : Kind::choice,
            {all_names<T>.begin(), all_names<T>.end()}};
  } else if constexpr (detail::is_optional<T>) {
    Shape shape = shape_of<typename T::value_type>();
    shape.optional = true;
    return shape;
  } else if constexpr (is_word<T>) {
    return object_shape<T>();
  } else if constexpr (is_validated<T> || detail::is_text<T> || std::is_same_v<T, LocationObject>) {
    return {Kind::text};
  } else {
    return {Kind::list, {}, {shape_of<typename T::value_type>()}};
  }
}

/// The shape of each alternative of Event or of Action::What, with its name as the key.
template <class Variant>
std::vector<Shape> word_shapes() {
  std::vector<Shape> shapes;
  Words<Variant>::for_each([&](auto tag) {
    using Word = typename decltype(tag)::Type;
    shapes.push_back(shape_of<Word>());
    shapes.back().key = Vocabulary<Word>::name;
  });
  return shapes;
}

}  // namespace mayday::tools
