#pragma once

#include "step.hpp"

/// Checks each fact that the host reports, and stores its good part. The rest becomes a warning.
namespace mayday::detail {

void store(const event::Device& device, Step& step);
void store(const event::Sim& sim, Step& step);
void store(const event::Cellular& cellular, Step& step);
void store(const event::Wlan& wlan, Step& step);
void store(const event::Epdg& epdg, Step& step);
void store(const event::Ims& ims, Step& step);
void store(const event::NumberLists& event, Step& step);
void store(const event::WlanNumbers& learnt, Step& step);
void store(const event::Location& location, Step& step);
void store(const event::Radio& radio, Step& step);
void store(const event::Country& country, Step& step);

/// Keeps the network that a cell or an accept message shows the handset to be in.
void note_network(std::optional<Plmn> plmn, Slot slot, Situation& facts);

}  // namespace mayday::detail
