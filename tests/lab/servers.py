"""The servers of the lab. Each call gets fresh ones, which log into its folder."""

import os
import shutil
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

import network
from network import Namespace, Network
from processes import Process, read_log, run, started, wait_for_start, wait_until

# On a tmpfs that only one worker of the lab can see. The files in config/ name this folder.
LIVE = Path("/run/lab")
KEYS = LIVE / "keys"
CORE_KEY = LIVE / "epdg/private/core.key"  # Where swanctl looks for it.


def prepare() -> None:
    """Puts the configuration in place, with certificates that last for this run."""
    shutil.copytree(Path(__file__).parent / "config", LIVE, copy_function=shutil.copyfile)
    run("chmod", "-R", "go-rwx", LIVE)
    os.environ["STRONGSWAN_CONF"] = str(LIVE / "strongswan.conf")
    KEYS.mkdir()
    CORE_KEY.parent.mkdir()
    new = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2"]
    run(*new, "-subj", "/CN=Lab CA", "-keyout", KEYS / "ca.key", "-out", KEYS / "ca.crt")
    run(*new, "-subj", "/CN=Lab core", "-keyout", CORE_KEY, "-out", KEYS / "core.crt",
        "-CA", KEYS / "ca.crt", "-CAkey", KEYS / "ca.key",
        "-addext", "basicConstraints=CA:FALSE",
        "-addext", "subjectAltName=DNS:EMERGENCY,DNS:ims")


def vici_uri(end: str) -> str:
    return f"unix://{LIVE / end / 'vici'}"


def swanctl(end: str, *words: str | Path) -> str:
    return run("swanctl", *words, "--uri", vici_uri(end))


class Servers:
    """They run until `stack` is closed."""

    def __init__(self, stack: ExitStack, net: Network, folder: Path, defines: Sequence[str]):
        self._stack = stack
        self._core = net.core
        self._folder = folder
        self._start_capture()
        self._start_dns()
        self.aaa = self._start_aaa()
        self._start_pcscf(defines)
        self._start_psap("default")
        if "LOST" in defines:
            self._start_lost()
            self._start_psap("north")
            self._start_psap("south")
        self._start_charon(net.core, "epdg")
        self._start_charon(net.handset, "handset")

    def note_sas(self) -> None:
        """Writes down what the ePDG holds now."""
        (self._folder / "epdg-sas.txt").write_text(swanctl("epdg", "--list-sas"))

    def _start(self, name: str, command: Sequence[str | Path],
               ready: Callable[[str], object]) -> Process:
        log = self._folder / f"{name}.log"
        process = self._stack.enter_context(started(command, log))
        wait_for_start(process, log, lambda: ready(read_log(log)))
        return process

    def _start_capture(self) -> None:
        capture = self._folder / "core.pcapng"

        def has_reached(marker: str) -> bool:
            run(*self._core.command("bash", "-c", f"echo {marker} >/dev/udp/127.0.0.1/9"))
            return marker in read_log(capture)

        # dumpcap gives up root's right to write anywhere, so the shell opens the file.
        command = self._core.command("sh", "-c", 'exec dumpcap -q -i any -w - >"$0"', capture)
        self._start("capture", command, lambda _: has_reached("capture-begins"))
        self._stack.callback(wait_until, lambda: has_reached("capture-ends"), "all is captured")

    def _start_dns(self) -> None:
        command = self._core.command("dnsmasq", "--no-daemon", "-C", LIVE / "dnsmasq.conf")
        self._start("dns", command, lambda log: "started" in log)

    def _start_aaa(self) -> Process:
        command = self._core.command("freeradius", "-f", "-l", "stdout", "-d", LIVE / "radius")
        return self._start("aaa", command, lambda _: self._core.listens_on("127.0.0.1", 1812))

    def _start_pcscf(self, defines: Sequence[str]) -> None:
        # Its HTTP client would heed a proxy that the environment names.
        command = self._core.command("env", "no_proxy=*",
                                     "kamailio", "-DD", "-E", "-f", LIVE / "kamailio.cfg",
                                     "-Y", LIVE, *(f"-A{name}" for name in defines))
        self._start("pcscf", command, lambda _: self._core.listens_on(network.ORDINARY_PCSCF, 5060))

    def _start_lost(self) -> None:
        script = Path(__file__).with_name("lost_server.py")
        command = self._core.command(sys.executable, "-B", script)
        self._start("lost", command, lambda log: "listening" in log)

    def _start_psap(self, name: str) -> None:
        address = network.PSAPS[name]
        command = self._core.command("sipp", "-sf", LIVE / "psap.xml", "-nostdin",
                                     "-i", address, "-p", "5060", "-trace_msg",
                                     "-message_file", self._folder / f"psap-{name}-messages.log")
        self._start(f"psap-{name}", command, lambda _: self._core.listens_on(address, 5060))

    def _start_charon(self, namespace: Namespace, end: str) -> None:
        settings = f"STRONGSWAN_CONF={LIVE / end / 'strongswan.conf'}"
        command = namespace.command("env", settings, "/usr/lib/ipsec/charon")
        self._start(f"{end}-charon", command, lambda log: "worker threads" in log)
        # The name of this file is compiled in, and it would stop the other end from starting.
        Path("/run/charon.pid").unlink()
        swanctl(end, "--load-all", "--noprompt", "--file", LIVE / end / "swanctl.conf")
