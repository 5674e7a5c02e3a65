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

    def wait_for_psap(self, method: str, psap: str = "default") -> None:
        wait_until(lambda: any(each.method == method for each in self.seen.psap_requests(psap)),
                   f"the {psap} PSAP has had the {method}")

    @contextmanager
    def call_at_psap(self, number: str, psap: str = "default",
                     command: str = "dial") -> Iterator[None]:
        """A call over WLAN, which is connected for the length of a `with` block."""
        self.handset.enter(f"{command} {number}")
        self.handset.wait_for("status connected")
        self.wait_for_psap("ACK", psap)
        yield
        self.handset.enter("hang-up")
        self.wait_for_psap("BYE", psap)

    def call_and_hang_up(self, number: str, psap: str = "default") -> None:
        with self.call_at_psap(number, psap):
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
