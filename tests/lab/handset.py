"""The user agent, as its user sees it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import network
from network import Namespace
from processes import Failure, Process, read_log, started, wait_until
from servers import LIVE, vici_uri

IMEI = "219551288888888"
IMSI = "234150999999999"
DEVICE = ("--imei", IMEI)
EPDG = ("--epdg", "epdg.epc.mnc015.mcc234.pub.3gppnetwork.org")
CARD = (*DEVICE, "--imsi", IMSI, "--mnc-length", "2", *EPDG)
BUS = f"unix:path={LIVE / 'bus'}"  # As in config/bus.conf.

LOG = "user-agent.log"
RECORDING = "recording.jsonl"


@dataclass(frozen=True)
class Handset:
    process: Process
    log: Path

    def enter(self, command: str) -> None:
        assert self.process.stdin
        self._check_running()
        with self.log.with_name("user.log").open("a") as entered:
            print(time.time(), command, file=entered)
        self.process.stdin.write(f"{command}\n".encode())
        self.process.stdin.flush()

    def wait_for(self, words: str, times: int = 1) -> None:
        def shown() -> bool:
            self._check_running()
            return sum(line.startswith(words) for line in read_log(self.log).splitlines()) >= times

        wait_until(shown, f"the user agent shows '{words}'")

    def _check_running(self) -> None:
        if self.process.poll() is not None:
            raise Failure(f"the user agent stopped early, with status {self.process.returncode}")


@contextmanager
def switched_on(program: Path, namespace: Namespace, folder: Path,
                options: tuple[str, ...]) -> Iterator[Handset]:
    # The lab's bus poses as the machine's own, to show that the user agent does not look for that.
    buses = [f"DBUS_{kind}_BUS_ADDRESS={BUS}" for kind in ("SYSTEM", "SESSION")]
    command = namespace.command("env", *buses, program,
                                "--dns", network.DNS, "--vici", vici_uri("handset"),
                                "--folder", LIVE / "handset", "--record", folder / RECORDING,
                                "--link", network.LINK, "--bssid", network.CORE_MAC,
                                "--mcc", "234", *options)
    with started(command, folder / LOG) as process:
        yield Handset(process, folder / LOG)
    if process.returncode != 0:
        raise Failure(f"the user agent ended with status {process.returncode}")
