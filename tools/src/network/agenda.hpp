#pragma once

#include <map>
#include <optional>
#include <variant>

#include "network/observations.hpp"
#include "network/responder.hpp"

namespace mayday::tools::simulated {

/// The first of the elements on a path to go away.
struct Lifetime {
  Time ends = Time::max();
  Element with = Element::radio;
};

/// Where a request travels.
struct Path {
  Access access = Access::cellular;
  std::optional<Plmn> plmn{};
  Lifetime lifetime{};
};

/// A resource that the network keeps for the handset.
struct Holding {
  Resource resource;
  Path path;
  bool takes_over_calls = false;
};

/// How long a call outlives its link: the time without media after which the network ends it.
inline constexpr Duration media_timeout{20'000};

/// What the network holds, and what it is going to do. Both are filed under a request.
class Agenda {
 public:
  struct Item {
    enum class Kind : std::uint8_t {
      answer,       ///< A cancel withdraws it.
      late_answer,  ///< It comes even after a cancel.
      loss          ///< Nobody waits for it.
    };

    RequestId request;
    Kind kind;
    Responder::Output output;
    std::optional<Holding> opens{};
    RequestId closes = RequestId::none;
    bool is_of_link = false;  ///< A call's loss that a move to another link averts.
  };

  /// Items of one time keep their order.
  void add(Time due, Item item) { items_.emplace(due, std::move(item)); }
  void add_fact(Time due, const Event& fact) {
    add(due, {RequestId::none, Item::Kind::loss, OwnedEvent(fact)});
  }
  /// Ahead of the other items of its time.
  void add_first(Time due, Item item);
  std::optional<Time> next_due() const;
  bool has_answers() const;
  Responder::Output take_next();

  /// The handset gives a request up, and with it a call that the request has started.
  void cancel(RequestId request);
  /// Nothing more comes of that request.
  void close(RequestId opened_by);
  /// Closes every holding of these kinds.
  void close_all(const Resources& kinds);

  /// The path of what a request has opened, while it is open.
  std::optional<Path> link(RequestId opened_by) const;
  Resources held() const;
  bool has_call() const;

 private:
  /// The calls no longer depend on their old link, but on `path`.
  void move_calls(const Path& path);
  template <class Predicate>
  void withdraw(RequestId request, Predicate applies);

  std::multimap<Time, Item> items_;
  std::map<RequestId, Holding> holdings_;
};

}  // namespace mayday::tools::simulated
