"""Stands in for a modem with a British card on a British LTE cell. It speaks as much of TS 27.007
as oFono's phonesim plugin needs, over TCP on loopback, and prints each command with its time.
Like a real modem, it keeps its radio and its calls when oFono goes away."""

import argparse
import re
import socket
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum

AREA, CELL_ID, LTE = "0B21", "00001A2B", 7
CARD_FILES = {
    0x6FAD: "00000002",  # EF_AD (TS 51.011 10.3.18): the MNC has two digits.
    0x6FB7: "11F2FF",  # EF_ECC (10.3.27): 112, and not 999.
}


class Network(Enum):
    """What becomes of a call."""
    ANSWERS = "answers"
    SILENT = "silent"
    REFUSES = "refuses"
    HANGS_UP = "hangs-up"  # Once it has answered.
    HOLDS_REPLY = "holds-reply"  # The call connects, but ATD gets no OK.


class Refused(Exception):
    """The command gets ERROR."""


class Unanswered(Exception):
    """The command gets no reply."""


@dataclass
class Call:
    """oFono polls a call that is being set up, and each poll takes it a step further."""
    number: str
    state: int = 2  # TS 27.007 7.18: 2 is dialling, 3 alerting and 0 active.


FIXED = {
    "+SIMSTATE?": "+SIMSTATE: 1",
    "+CPIN?": "+CPIN: READY",
    "+CREG=?": "+CREG: (0-2)",
    "+CIND=?": '+CIND: ("signal",(0-5))',
    "+CIND?": "+CIND: 4",
    "+CMER=?": "+CMER: (0-3),(0),(0),(0-2),(0)",
}


class Modem:
    def __init__(self, imei: str, imsi: str, network: Network):
        self._network = network
        self._fixed = FIXED | {"+CGSN": imei, "+CIMI": imsi}
        self._radio_on = False
        self._operator_format = "0"
        self._call: Call | None = None
        self.unsolicited: list[str] = []

    def answer(self, command: str) -> list[str]:
        """The lines that come before OK."""
        if command in self._fixed:
            return [self._fixed[command]]
        handlers: dict[str, Callable[..., list[str]]] = {
            r"\+CFUN=(\d)": self._set_radio,
            r"\+CRSM=(\d+),(\d+).*": self._read_card,
            r"\+CREG\?": self._registration,
            r"\+COPS=3,(\d)": self._set_operator_format,
            r"\+COPS\?": self._operator,
            r"D([+\d*#]+)I?;": self._dial,
            r"\+CLCC": self._list_calls,
            r"\+CHUP": self._hang_up,
            r"[^?]*=[^?]*": lambda: [],  # Any other setting.
        }
        for pattern, handler in handlers.items():
            if match := re.fullmatch(pattern, command):
                return handler(*match.groups())
        raise Refused

    def _set_radio(self, level: str) -> list[str]:
        self._radio_on = level == "1"
        return []

    def _read_card(self, instruction: str, file: str) -> list[str]:
        """TS 51.011 9.2.1 and 9.2.3: 192 is GET RESPONSE, and the other READ BINARY."""
        content = CARD_FILES.get(int(file))
        if not content:
            return ["+CRSM: 148,4"]
        header = f"0000{len(content) // 2:04X}{int(file):04X}04000AFFAA01020000"
        return [f'+CRSM: 144,0,"{header if instruction == "192" else content}"']

    def _registration(self) -> list[str]:
        return [f'+CREG: 2,1,"{AREA}","{CELL_ID}",{LTE}' if self._radio_on else "+CREG: 2,0"]

    def _set_operator_format(self, form: str) -> list[str]:
        self._operator_format = form
        return []

    def _operator(self) -> list[str]:
        name = "23415" if self._operator_format == "2" else "Lab"
        return [f'+COPS: 0,{self._operator_format},"{name}",{LTE}']

    def _dial(self, number: str) -> list[str]:
        if not self._radio_on or self._call or self._network is Network.REFUSES:
            raise Refused
        self._call = Call(number)
        if self._network is Network.HOLDS_REPLY:
            self._call.state = 0
            raise Unanswered
        return []

    def _list_calls(self) -> list[str]:
        call = self._call
        if not call:
            return []
        if call.state == 0:  # Only a restarted oFono asks, and meanwhile it shows no calls.
            time.sleep(0.3)
        if self._network is not Network.SILENT:
            call.state = 3 if call.state == 2 else 0
        if call.state == 0 and self._network is Network.HANGS_UP:
            self._call = None
            self.unsolicited.append("NO CARRIER")
        return [f'+CLCC: 1,0,{call.state},0,0,"{call.number}",129']

    def _hang_up(self) -> list[str]:
        self._call = None
        return []


def commands_from(connection: socket.socket) -> Iterator[str]:
    pending = b""
    while received := connection.recv(4096):
        *lines, pending = (pending + received).split(b"\r")
        yield from (line.decode().strip().removeprefix("AT") for line in lines)


def serve(modem: Modem, connection: socket.socket) -> None:
    for command in commands_from(connection):
        print(time.time(), f"AT{command}", flush=True)
        try:
            lines = [*modem.answer(command), "OK", *modem.unsolicited]
        except Refused:
            lines = ["ERROR"]
        except Unanswered:
            continue
        modem.unsolicited.clear()
        connection.sendall("".join(f"\r\n{line}\r\n" for line in lines).encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("port", type=int)
    parser.add_argument("imei")
    parser.add_argument("imsi")
    parser.add_argument("network", type=Network)
    arguments = parser.parse_args()
    modem = Modem(arguments.imei, arguments.imsi, arguments.network)
    with socket.create_server(("127.0.0.1", arguments.port)) as server:
        print("listening", flush=True)
        while True:
            connection, _ = server.accept()
            with connection, suppress(ConnectionError):
                serve(modem, connection)


if __name__ == "__main__":
    main()
