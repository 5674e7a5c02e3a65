"""The handset's telephony stack: the real ofonod, on a private bus, with stand-ins for modems."""

import sys
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import at_modem
from handset import BUS, IMEI, IMSI
from network import Namespace
from processes import Failure, Process, read_log, run, started, wait_for_start, wait_until
from servers import LIVE

FIRST_PORT = 12345
IMSIS = (IMSI, "234150888888888")


@dataclass(frozen=True)
class Modem:
    network: at_modem.Network = at_modem.Network.ANSWERS
    online: bool = True


class Telephony:
    """It runs until `stack` is closed. The modems are numbered from 1."""

    def __init__(self, stack: ExitStack, namespace: Namespace, folder: Path, ofonod: Path,
                 modems: Sequence[Modem]):
        self._stack = stack
        self._namespace = namespace
        self._folder = folder
        self._program = ofonod
        self._start_bus()
        sections = [self._start_modem(index, modem) for index, modem in enumerate(modems)]
        (LIVE / "phonesim.conf").write_text("".join(sections))
        self._start_ofono()
        # On a phone, the connection manager does this.
        for number, modem in enumerate(modems, 1):
            for name in ("Powered", "Online") if modem.online else ("Powered",):
                self._call(f"/modem{number}", "Modem.SetProperty", f"string:{name}",
                           "variant:boolean:true")

    def crash_and_restart(self) -> None:
        """oFono comes back with its modems switched off."""
        self._ofono.kill()
        self._ofono.wait()
        self._start_ofono()

    def restart_bus(self) -> None:
        """oFono ends with its bus."""
        self._bus.terminate()
        for process in self._bus, self._ofono:
            wait_until(lambda: process.poll() is not None, "the bus and oFono have ended")
        self._start_bus()
        self._start_ofono()

    def _start(self, name: str, *command: str | Path) -> tuple[Process, Path]:
        log = self._folder / f"{name}.log"
        return self._stack.enter_context(started(self._namespace.command(*command), log)), log

    def _start_bus(self) -> None:
        (LIVE / "bus").unlink(missing_ok=True)
        self._bus, log = self._start("bus", "dbus-daemon", "--nofork", "--nosyslog",
                                     f"--config-file={LIVE / 'bus.conf'}")
        wait_for_start(self._bus, log, (LIVE / "bus").exists)

    def _start_modem(self, index: int, modem: Modem) -> str:
        """Gives its section of phonesim.conf."""
        name, port = f"modem{index + 1}", FIRST_PORT + index
        process, log = self._start(name, sys.executable, "-B", at_modem.__file__, str(port), IMEI,
                                   IMSIS[index], modem.network.value)
        wait_for_start(process, log, lambda: "listening" in read_log(log))
        return f"[{name}]\nAddress=127.0.0.1\nPort={port}\n"

    def _start_ofono(self) -> None:
        # With only these plugins it looks for no hardware. It keeps its settings in /var/lib, so
        # it gets an empty one, in the mount namespace that `ip netns exec` makes.
        self._ofono, log = self._start(
            "ofono", "env", f"DBUS_SYSTEM_BUS_ADDRESS={BUS}",
            f"OFONO_PHONESIM_CONFIG={LIVE / 'phonesim.conf'}",
            "sh", "-c", 'mount --no-mtab -t tmpfs lab /var/lib && exec "$0" -n -p phonesim,atmodem',
            self._program)
        wait_for_start(self._ofono, log, self._answers)

    def _answers(self) -> bool:
        try:
            return "/modem1" in self._call("/", "Manager.GetModems")
        except Failure:
            return False

    def _call(self, path: str, method: str, *arguments: str) -> str:
        return run("dbus-send", f"--bus={BUS}", "--print-reply", "--dest=org.ofono", path,
                   f"org.ofono.{method}", *arguments)
