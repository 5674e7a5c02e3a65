#pragma once

#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"
#include "support/parsed.hpp"

/// The inputs of the examples in TS 23.003.
namespace mayday::test {

inline Imsi example_imsi() { return parsed<Imsi>("234150999999999"); }
inline Imei example_imei() { return parsed<Imei>("219551288888888"); }
inline MacAddress example_mac() { return parsed<MacAddress>("44-45-53-54-00-AB"); }
inline Plmn example_plmn() { return parsed<Plmn>("345-12"); }

}  // namespace mayday::test
