#include "c_api/translation.hpp"
#include "mayday/recorder.h"
#include "mayday/recorder.hpp"
#include "support/allocations.hpp"
#include "support/fixture_runs.hpp"

namespace mayday::test {
namespace {

/// Whatever the fixtures leave out: each member of each event, away from its default.
constexpr const char* every_member = R"(
{"format": 1, "policy": {"giba": true, "wlan_after_ms": 6000, "registration": "skip",
 "emergency_epdg": "epdg.example.org", "dial_prefixes": ["*31#"], "rat_order": ["nr", "gsm"],
 "numbers": [{"number": "71", "country": "GB", "routing": "ordinary_first", "urn": "sos.gas"},
             {"number": "72", "plmn": "234-15", "categories": ["fire"]}],
 "epdg_selection": [{"plmn": "234-15", "form": "area"}, {}],
 "invite_remedies": {"5xx": ["retry_after", "next_route"]}}}
{"event": "device", "imei": "219551288888888", "mac": "44-45-53-54-00-AB",
 "uuid": "f81d4fae-7dec-11d0-a765-00a0c91e6bf6"}
{"event": "sim", "state": "locked", "imsi": "234150999999999", "mnc_length": 2, "slot": "second",
 "ef_ecc": ["11F2FF00", "19F1FF01"], "sim_ecc": "99F9FF", "public_identity": "sip:a@example.org",
 "numbers": [{"number": "73", "categories": ["marine"]}], "private_identity": "b@example.org",
 "home_domain": "example.org"}
{"event": "cellular", "rat": "nr", "plmn": "234-15", "service": "normal", "cs_attached": true,
 "ps_attached": true, "ims_voice": true, "emergency_bearers": true, "emergency_fallback": true,
 "barred": true, "ecall_over_ims": true, "guti_valid": true, "area": 7, "slot": "second"}
{"event": "wlan", "connected": true, "access": "iwlan", "mcc": "234", "plmn": "234-10",
 "preferred": true, "ip": "192.0.2.7", "mode": "scm", "emergency_support": true}
{"event": "epdg", "connected": true, "name": "e.example.org", "address": "192.0.2.8",
 "plmn": "234-15", "emergency_support": true, "slot": "second"}
{"event": "ims", "registered": true, "access": "wlan", "path": ["sip:p1", "sip:p2"],
 "public_identity": "tel:+447700900123", "slot": "second"}
{"event": "number_lists", "plmn": "234-15", "enl": "3404030111F7", "eenl": "", "cen": "+CEN1: 1",
 "numbers": [], "extended_numbers": [{"number": "74", "sub_services": "gas"}], "validity": "plmn",
 "wlan_numbers_allowed": true, "unprotected": true, "slot": "second"}
{"event": "wlan_numbers", "source": "dns", "mcc": "234", "authenticated": true,
 "entries": "030111F7", "anqp": "x", "records": ["y"], "numbers": [{"number": "75"}]}
{"event": "location", "available": true}
{"event": "incoming_call", "priority": "psap-callback"}
{"event": "call_ended"}
{"event": "dial", "number": "112", "service": "sos.fire", "media": "non_voice", "slot": "second"}
{"event": "ringing"}
{"event": "sip_response", "message": "SIP/2.0 100 Trying", "status": 183, "contact": ["sip:c"],
 "p_asserted_identity": ["sip:i"], "content_type": "text/plain", "body": "b", "path": ["sip:p"],
 "p_associated_uri": ["sip:a"], "unsupported": ["u"], "retry_after": "1"}
{"event": "done", "pcscf": ["192.0.2.9"], "records": ["192.0.2.10"], "mode": "tscm",
 "cell": {"rat": "gsm", "area": 8}, "emergency_support": false, "unauthenticated": true}
{"event": "failed", "cause": 11055}
{"event": "bearer_lost", "opened_by": 1}
{"event": "tick", "t": 30000}
{"event": "hang_up"}
{"event": "power_off"}
)";

std::vector<Run> all_runs() {
  std::vector<Run> runs = fixture_runs();
  runs.push_back(runs_of({"every member", every_member}).at(0));
  return runs;
}

}  // namespace

TEST_CASE("every scenario gives the same actions, state and deadline through C as through C++") {
  for (const Run& run : all_runs()) {
    Engine engine = *Engine::create(*run.policy);
    const CEngine twin = new_engine(to_c(*run.policy).get());
    for (const auto& [time, event] : run.events) {
      INFO(run.name << " at " << time.count() << " ms");
      tools::Storage storage;
      const Actions actions = engine.handle(event.get(), time);
      const auto c_actions = send(twin, *to_c(event.get(), storage), time.count());

      REQUIRE(c_actions.size() == actions.size());
      for (std::size_t i = 0; i < actions.size(); ++i) {
        REQUIRE(describe(c_actions[i]) == describe(actions[i]));
      }
      REQUIRE(mayday_engine_state(twin.get()) == engine.state().view());
      REQUIRE(mayday_engine_next_deadline(twin.get()) ==
              engine.next_deadline().value_or(Time(MAYDAY_NO_DEADLINE)).count());
    }
  }
}

TEST_CASE("every scenario gives the same recording through C as through C++") {
  const Masking masking = GENERATE(Masking::none, Masking::personal);
  const mayday_masking c_masking =
      masking == Masking::none ? MAYDAY_MASKING_NONE : MAYDAY_MASKING_PERSONAL;
  for (const Run& run : all_runs()) {
    INFO(run.name);
    Engine engine = *Engine::create(*run.policy);
    Recorder recorder(masking);
    const CEngine twin = new_engine(to_c(*run.policy).get());
    mayday_recorder* c_recorder = nullptr;
    REQUIRE(mayday_recorder_new(twin.get(), c_masking, &c_recorder) == MAYDAY_OK);
    CHECK(mayday_recorder_header(c_recorder) == recorder.header(engine));

    for (const auto& [time, event] : run.events) {
      tools::Storage storage;
      const mayday_event* c_event = to_c(event.get(), storage);
      const char* line = nullptr;
      CHECK(mayday_recorder_line(c_recorder, c_event, time.count(), &line) == MAYDAY_OK);
      CHECK(line == recorder.line(engine, event.get(), time));
      send(twin, *c_event, time.count());
      static_cast<void>(engine.handle(event.get(), time));
    }
    mayday_recorder_free(c_recorder);
  }
}

TEST_CASE("the C API adds no heap allocation to an event whose lists are of a usual length") {
  for (const Run& run : all_runs()) {
    Engine engine = *Engine::create(*run.policy);
    const CEngine twin = new_engine(to_c(*run.policy).get());
    for (const TimedEvent& next : run.events) {
      INFO(run.name << " at " << next.time.count() << " ms");
      tools::Storage storage;
      const mayday_event* c_event = to_c(next.event.get(), storage);
      const mayday_action* actions = nullptr;
      REQUIRE(allocations_of([&] {
                mayday_engine_handle(twin.get(), c_event, next.time.count(), &actions);
              }) == allocations_of([&] {
                static_cast<void>(engine.handle(next.event.get(), next.time));
              }));
    }
  }
}

}  // namespace mayday::test
