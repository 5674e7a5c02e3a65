"""The calls that tell where the caller is, or withhold it."""

from dataclasses import replace

import location_judges as judges
from at_modem import Network
from modem_calls import wait_for_service, with_modems
from scene import Call, Scene
from telephony import Modem


def _call_from_north(scene: Scene) -> None:
    wait_for_service(scene)
    scene.handset.enter(f"position {judges.EDINBURGH}")
    scene.call_and_hang_up("112", "north")


def _call_from_south(scene: Scene) -> None:
    scene.handset.enter(f"position {judges.LONDON}")
    scene.call_and_hang_up("112", "south")


def _find_position_late(scene: Scene) -> None:
    with scene.call_at_psap("112"):
        scene.handset.enter(f"position {judges.LONDON}")
        scene.wait_for_psap("UPDATE")


def _call_withheld(scene: Scene) -> None:
    wait_for_service(scene)
    scene.handset.enter(f"position {judges.EDINBURGH}")
    with scene.call_at_psap("112", command="dial-withheld"):
        pass


CALLS = tuple(replace(call, pcscf_defines=("LOST",)) for call in (
    with_modems("position-north", _call_from_north, judges.north, Modem(Network.REFUSES)),
    Call("position-south", _call_from_south, judges.south),
    Call("position-late", _find_position_late, judges.late),
    with_modems("withheld", _call_withheld, judges.withheld, Modem(Network.REFUSES)),
))
