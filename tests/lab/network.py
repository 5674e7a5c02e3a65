"""Two network namespaces, joined by one link and to nothing else."""

import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from ipaddress import IPv4Network
from pathlib import Path

from processes import Failure, run

# The files in config/ use the same addresses.
WLAN = IPv4Network("192.0.2.0/24")
DNS = "192.0.2.1"
HANDSET = "192.0.2.2"
FIRST_EPDG = "192.0.2.11"
SECOND_EPDG = "192.0.2.12"
FIRST_PCSCF = "10.45.0.1"
SECOND_PCSCF = "10.45.0.2"
ORDINARY_PCSCF = "10.46.0.1"
PSAPS = {"default": "10.45.0.100", "north": "10.45.0.101", "south": "10.45.0.102"}
EMERGENCY_POOL = IPv4Network("10.45.1.0/24")
ORDINARY_POOL = IPv4Network("10.46.1.0/24")

LINK = "wlan"
CORE_MAC = "02:00:00:00:00:01"


@dataclass(frozen=True)
class Namespace:
    name: str

    def command(self, *words: str | Path) -> list[str | Path]:
        return ["ip", "netns", "exec", self.name, *words]

    def ip(self, words: str) -> str:
        return run("ip", "-n", self.name, *words.split())

    def listens_on(self, address: str, port: int) -> bool:
        return bool(run("ss", "-N", self.name, "-Hlun", "src", f"{address}:{port}"))

    def check_no_way_out(self) -> None:
        # The kernel may put idle tunnel devices into every namespace, so only those up count.
        links = {link.get("ifname") for link in json.loads(self.ip("-json link show up"))}
        if links - {None} != {"lo", LINK}:
            raise Failure(f"{self.name} has other links than lo and {LINK}: {links}")
        for route in json.loads(self.ip("-json route show table all")):
            if route["dst"] == "default" or "gateway" in route:
                raise Failure(f"{self.name} has a route out: {route}")


@dataclass(frozen=True)
class Network:
    handset: Namespace
    core: Namespace

    def take_down(self, epdg: str) -> None:
        """Packets for this ePDG still cross the link, where nothing answers them."""
        self.core.ip(f"address delete {epdg}/{WLAN.prefixlen} dev {LINK}")
        self.handset.ip(f"neighbour add {epdg} lladdr {CORE_MAC} dev {LINK}")

    @contextmanager
    def handset_link_down(self) -> Iterator[None]:
        self.handset.ip(f"link set {LINK} down")
        yield
        self.handset.ip(f"link set {LINK} up")


@contextmanager
def _namespace(role: str) -> Iterator[Namespace]:
    namespace = Namespace(f"mayday-{role}-{os.urandom(4).hex()}")
    run("ip", "netns", "add", namespace.name)
    try:
        namespace.ip("link set lo up")
        yield namespace
    finally:
        run("ip", "netns", "delete", namespace.name)


@contextmanager
def closed_network() -> Iterator[Network]:
    with ExitStack() as stack:
        handset = stack.enter_context(_namespace("handset"))
        core = stack.enter_context(_namespace("core"))
        core.ip(f"link add {LINK} address {CORE_MAC} type veth peer {LINK} netns {handset.name}")
        handset.ip(f"address add {HANDSET}/{WLAN.prefixlen} dev {LINK}")
        for address in DNS, FIRST_EPDG, SECOND_EPDG:
            core.ip(f"address add {address}/{WLAN.prefixlen} dev {LINK}")
        for address in FIRST_PCSCF, SECOND_PCSCF, ORDINARY_PCSCF, *PSAPS.values():
            core.ip(f"address add {address}/32 dev lo")
        for namespace in handset, core:
            namespace.ip(f"link set {LINK} up")
        for namespace in handset, core:
            namespace.check_no_way_out()
        yield Network(handset, core)
