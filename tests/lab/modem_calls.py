"""The calls of a handset with modems. The user agent learns its device and cards from them."""

from collections.abc import Callable

import modem_judges as judges
from at_modem import Network
from evidence import Evidence
from handset import BUS, EPDG
from processes import wait_until
from scene import Call, Scene
from telephony import Modem
from wlan_calls import call_112


def wait_for_service(scene: Scene, modem: int = 1) -> None:
    scene.handset.wait_for(f"modem {modem} card ready")
    scene.handset.wait_for(f"modem {modem} cell 234-15")


def _connect(scene: Scene, number: str) -> None:
    scene.handset.enter(f"dial {number}")
    scene.handset.wait_for("status connected")


def _hang_up(scene: Scene, modem: int = 1) -> None:
    before = len(scene.seen.modem_steps(modem))
    scene.handset.enter("hang-up")
    wait_until(lambda: "AT+CHUP" in scene.seen.modem_steps(modem)[before:], "the modem hangs up")


def _call_999(scene: Scene) -> None:
    wait_for_service(scene)
    _connect(scene, "999")
    _hang_up(scene)


def _call_999_over_wlan(scene: Scene) -> None:
    wait_for_service(scene)
    scene.call_and_hang_up("999")


def _call_in_flight_mode(scene: Scene) -> None:
    scene.handset.wait_for("modem 1 card ready")
    _connect(scene, "112")
    _hang_up(scene)


def _call_unknown_number(scene: Scene) -> None:
    wait_for_service(scene)
    scene.register()
    _connect(scene, "5550123")
    _hang_up(scene)


def _call_with_two_modems(scene: Scene) -> None:
    for modem in 1, 2:
        wait_for_service(scene, modem)
    scene.handset.enter("dial 999")
    scene.handset.wait_for("status ended")


def _call_during_ordinary_call(scene: Scene) -> None:
    wait_for_service(scene)
    scene.handset.enter("dial 5550123")
    wait_until(lambda: "ATD5550123;" in scene.seen.modem_steps(), "the modem dials")
    _connect(scene, "112")
    _hang_up(scene)


def _call_through_restarts(scene: Scene) -> None:
    assert scene.telephony
    wait_for_service(scene)
    scene.telephony.restart_bus()
    scene.handset.wait_for("modem 1 found", times=2)
    _connect(scene, "112")
    scene.telephony.crash_and_restart()
    scene.handset.wait_for("modem 1 cell 234-15", times=3)
    _hang_up(scene)


def _crash_during_dial(scene: Scene) -> None:
    assert scene.telephony
    wait_for_service(scene)
    scene.handset.enter("dial 112")
    wait_until(lambda: "ATD112;" in scene.seen.modem_steps(), "the modem dials")
    scene.telephony.crash_and_restart()
    scene.handset.wait_for("status connected")
    _hang_up(scene)


def with_modems(name: str, play: Callable[[Scene], None], judge: Callable[[Evidence], None],
                *modems: Modem) -> Call:
    return Call(name, play, judge, options=("--ofono-bus", BUS, *EPDG), modems=modems)


CALLS = (
    with_modems("modem-fails", _call_999_over_wlan, judges.modem_fails, Modem(Network.SILENT)),
    with_modems("modem", _call_999, judges.modem, Modem()),
    with_modems("flight-mode", _call_in_flight_mode, judges.flight_mode, Modem(online=False)),
    with_modems("redirect-to-modem", _call_unknown_number, judges.redirect_to_modem, Modem()),
    with_modems("second-modem", _call_with_two_modems, judges.second_modem,
                Modem(Network.REFUSES), Modem(Network.HANGS_UP)),
    with_modems("modem-busy", _call_during_ordinary_call, judges.modem_busy, Modem()),
    with_modems("ofono-restarts", _call_through_restarts, judges.ofono_restarts, Modem()),
    with_modems("ofono-dies-dialling", _crash_during_dial, judges.ofono_dies_dialling,
                Modem(Network.HOLDS_REPLY)),
    Call("bus-not-given", call_112, judges.bus_not_given,
         modems=(Modem(),)),
)
