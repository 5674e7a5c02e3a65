"""What a call is made of, and the steps that many calls share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from evidence import Evidence
from handset import CARD, Handset
from network import Network
from processes import wait_until
from servers import Servers
from telephony import Modem, Telephony


@dataclass(frozen=True)
class Scene:
    handset: Handset
    servers: Servers
    net: Network
    seen: Evidence
    telephony: Telephony | None

    @contextmanager
    def call_at_psap(self, number: str) -> Iterator[None]:
        """A call over WLAN, which is connected for the length of a `with` block."""
        def psap_has_had(method: str) -> bool:
            return any(request.method == method for request in self.seen.psap_requests())

        self.handset.enter(f"dial {number}")
        self.handset.wait_for("status connected")
        wait_until(lambda: psap_has_had("ACK"), "the PSAP has had an ACK")
        yield
        self.handset.enter("hang-up")
        wait_until(lambda: psap_has_had("BYE"), "the PSAP has had a BYE")

    def call_and_hang_up(self, number: str) -> None:
        with self.call_at_psap(number):
            pass

    def register(self) -> None:
        self.handset.enter("register")
        self.handset.wait_for("registered")


@dataclass(frozen=True)
class Call:
    """What is wrong with the network, what the user does, and how the result is judged."""
    name: str
    play: Callable[[Scene], None]
    judge: Callable[[Evidence], None]
    options: tuple[str, ...] = CARD  # The user agent's.
    dead_epdgs: tuple[str, ...] = ()
    pcscf_defines: tuple[str, ...] = ()
    modems: tuple[Modem, ...] = ()
