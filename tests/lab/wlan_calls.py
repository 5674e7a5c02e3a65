"""The calls of a handset that has only WLAN."""

import time

import judges
import network
from handset import DEVICE
from processes import paused, wait_until
from scene import Call, Scene

# TS 24.301 9.9.3.37A: valid in the country, with 1234 for the sub-service "gas".
GAS_LIST = "7a 0008 00 02 2143 03 e7f01c".replace(" ", "")


def call_112(scene: Scene) -> None:
    scene.call_and_hang_up("112")


def _call_listed_number(scene: Scene) -> None:
    scene.handset.enter(f"list 234-15 {GAS_LIST}")
    scene.call_and_hang_up("1234")
    scene.handset.wait_for("registered")


def _call_unknown_number(scene: Scene) -> None:
    scene.register()
    scene.call_and_hang_up("5550123")


def _hang_up_early(scene: Scene) -> None:
    # With its AAA server paused, the ePDG holds the tunnel in the middle of IKE_AUTH.
    with paused(scene.servers.aaa):
        scene.handset.enter("dial 112")
        wait_until(scene.seen.emergency_attempts, "the ePDG has had an IKE_AUTH")
        scene.handset.enter("hang-up")
        scene.handset.wait_for("status cancelled")


def _outlast_registration(scene: Scene) -> None:
    with scene.call_at_psap("112"):
        wait_until(lambda: len(scene.seen.refreshes()) >= 3, "the registrar has had 3 refreshes")


def _lose_link(scene: Scene) -> None:
    with scene.call_at_psap("112"):
        with scene.net.handset_link_down():
            scene.handset.wait_for("wlan down")
            time.sleep(2)
        scene.handset.wait_for("wlan up", times=2)
        wait_until(scene.seen.refreshes, "a refresh has come through the tunnel")


CALLS = (
    Call("extended-list", _call_listed_number, judges.extended_list),
    Call("alternative-service", _call_unknown_number, judges.alternative_service),
    Call("no-card", call_112, judges.no_card, options=DEVICE),
    Call("dead-servers", call_112, judges.dead_servers,
         dead_epdgs=(network.FIRST_EPDG,), pcscf_defines=("FIRST_PCSCF_SILENT",)),
    Call("register-forbidden", call_112, judges.register_forbidden,
         pcscf_defines=("EMERGENCY_REGISTER_FORBIDDEN",)),
    Call("early-hang-up", _hang_up_early, judges.early_hang_up),
    Call("refresh", _outlast_registration, judges.refresh, pcscf_defines=("SHORT_REGISTRATION",)),
    Call("interval-too-brief", call_112, judges.interval_too_brief,
         pcscf_defines=("LONG_REGISTRATION",)),
    Call("link-down", _lose_link, judges.link_down, pcscf_defines=("SHORT_REGISTRATION",)),
)
