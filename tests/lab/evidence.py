"""What the servers and modems saw of one call, read from the files in its folder."""

import base64
import csv
import re
from dataclasses import dataclass, field
from email.parser import HeaderParser
from pathlib import Path

import network
from processes import read_log, run

SIP_FIELDS = ("sip.Method", "sip.P-Access-Network-Info", "sip.P-Access-Network-Info.access-type",
              "sip.Cellular-Network-Info", "sip.Route.host", "sip.Route.param", "sip.Via.rport",
              "mime_multipart.header.content-type")


@dataclass(frozen=True)
class Request:
    method: str
    uri: str
    text: str
    source: str = ""  # This and the next two are known at a P-CSCF only.
    pcscf: str = ""
    time: float = field(default=0, compare=False)  # A retransmission is the same request.

    @staticmethod
    def parse(text: str, source: str = "", pcscf: str = "", time: float = 0) -> "Request":
        method, uri, _ = text.split(" ", 2)
        return Request(method, uri, text, source, pcscf, time)

    def header(self, name: str) -> str:
        return str(HeaderParser().parsestr(self.text.split("\n", 1)[1]).get(name, ""))

    def is_emergency_register(self) -> bool:
        """TS 24.229 7.2A.13: "sos" is a parameter of the Contact's URI."""
        contact = self.header("Contact")
        return self.method == "REGISTER" and bool(re.search(r"<[^>]*;sos[;>]", contact))


@dataclass(frozen=True)
class Evidence:
    folder: Path

    def pcscf_requests(self) -> list[Request]:
        """In order, with retransmissions."""
        found = self._find("pcscf.log", r"RECEIVED (\S+) (\S+) (\S+) (\S+)\n")
        return [Request.parse(base64.b64decode(text).decode(), source, pcscf, float(time))
                for time, source, pcscf, text in found]

    def refreshes(self) -> list[int]:
        """The CSeq of each emergency REGISTER that came while the binding still held."""
        found = self._find("pcscf.log", r"STILL-BOUND (\S+) (\d+)\n")
        return sorted({int(cseq) for pcscf, cseq in found if pcscf != network.ORDINARY_PCSCF})

    def time_of(self, command: str) -> float:
        """When the user first entered it."""
        return float(self._find("user.log", rf"(?m)^(\S+) {command}\b")[0][0])

    def registered_addresses(self) -> list[str]:
        return [address for address, in self._find("pcscf.log", r"REGISTERED (\S+)\n")]

    def psap_requests(self, psap: str = "default") -> list[Request]:
        """In order, without retransmissions."""
        pattern = r"(?s)message received \[\d+\] bytes :\n\n([A-Z]+ .*?)\n\n"
        texts = dict.fromkeys(text for text, in self._find(f"psap-{psap}-messages.log", pattern))
        return [Request.parse(text) for text in texts]

    def lost_queries(self) -> list[str]:
        """The service, latitude, longitude and radius that Kamailio read from each INVITE."""
        return [query for query, in self._find("lost.log", r"ASKED (.*)\n")]

    def dissected(self) -> dict[str, dict[str, str]]:
        """By method, what tshark reads in the first request of each kind to the first P-CSCF."""
        wanted = f"sip.Method && ip.dst == {network.FIRST_PCSCF}"
        table = run("tshark", "-n", "-r", self.folder / "core.pcapng", "-Y", wanted, "-Tfields",
                    "-Eheader=y", *(f"-e{each}" for each in SIP_FIELDS))
        rows = list(csv.DictReader(table.splitlines(), delimiter="\t"))
        return {row["sip.Method"]: row for row in reversed(rows)}

    def modem_steps(self, modem: int = 1) -> list[str]:
        """The commands that set the radio, dial or hang up."""
        pattern = r" (AT\+CFUN=\d|ATD.*|AT\+CHUP)\n"
        return [command for command, in self._find(f"modem{modem}.log", pattern)]

    def times_at_modem(self, command: str, modem: int = 1) -> list[float]:
        pattern = rf"(\S+) {re.escape(command)}\n"
        return [float(time) for time, in self._find(f"modem{modem}.log", pattern)]

    def dns_queries(self) -> list[tuple[str, ...]]:
        """Type and name."""
        return self._find("dns.log", r"query\[(\w+)\] (\S+)")

    def aaa_accepts(self) -> list[tuple[str, ...]]:
        """User name, EAP method, and the client's certificate or "no-certificate"."""
        return self._find("aaa.log", r"ACCEPTED (\S+) (\S+) (\S+)\n")

    def emergency_attempts(self) -> list[tuple[str, ...]]:
        """The ePDG's address and the IDi of each IKE_AUTH with the IDr EMERGENCY."""
        return self._find("epdg-charon.log", r"configs matching (\S+)\[EMERGENCY\]\S+\[(\S+)\]")

    def sas_left(self) -> list[tuple[str, ...]]:
        """Connection and state of each IKE SA at the ePDG, before the handset was switched off."""
        listing = (self.folder / "epdg-sas.txt").read_text()
        return re.findall(r"(?m)^(\S+): #\d+, (\w+)", listing)

    def ike_destinations(self) -> list[str]:
        """Where each IKE_SA_INIT request was going."""
        return run("tshark", "-n", "-r", self.folder / "core.pcapng", "-Tfields", "-eip.dst",
                   "-Y", "isakmp.exchangetype == 34 && isakmp.flag_r == 0").split()

    def _find(self, log: str, pattern: str) -> list[tuple[str, ...]]:
        return [match.groups() for match in re.finditer(pattern, read_log(self.folder / log))]
