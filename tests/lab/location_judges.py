"""What the servers must have learnt of where the caller is."""

import re
from email import message_from_string
from xml.etree import ElementTree

import network
from evidence import Evidence, Request
from handset import IMSI
from judges import first_at_pcscf, require, require_equal, require_whole_call

# Latitude, longitude and radius.
EDINBURGH = "55.9533 -3.1883 25"
LONDON = "51.5072 -0.1276 40.5"

URN = "urn:service:sos"


def _require_routed(seen: Evidence, position: str, psap: str, last_cell: str) -> None:
    require_equal("asked of the LoST server", seen.lost_queries(), [f"{URN} {position}"])
    require_whole_call(seen, URN, psap)
    require_equal("position in the INVITE", _position_in(first_at_pcscf(seen, "INVITE")), position)
    access = {"sip.P-Access-Network-Info": "IEEE-802.11;i-wlan-node-id=020000000001",
              "sip.P-Access-Network-Info.access-type": "IEEE-802.11",
              "sip.Cellular-Network-Info": last_cell,
              "sip.Via.rport": "rport"}
    invite = {"sip.Route.host": network.FIRST_PCSCF,
              "sip.Route.param": "lr",
              "mime_multipart.header.content-type": "application/sdp,application/pidf+xml"}
    dissected = seen.dissected()
    for method, expected in ("REGISTER", access), ("INVITE", access | invite):
        for name, value in expected.items():
            require_equal(f"{name} of the {method}", dissected.get(method, {}).get(name), value)


def _position_in(request: Request) -> str:
    """RFC 6442 4.1: that of the part which Geolocation names."""
    require_equal("Geolocation-Routing", request.header("Geolocation-Routing"), "yes")
    content_id = request.header("Geolocation").replace("<cid:", "<")
    parts = [part for part in message_from_string(request.text.split("\n", 1)[1]).walk()
             if part["Content-ID"] == content_id]
    require_equal("parts that Geolocation names",
                  [(part.get_content_type(), part["Content-Disposition"]) for part in parts],
                  [("application/pidf+xml", "render;handling=optional")])
    document = ElementTree.fromstring(str(parts[0].get_payload()))
    return f"{document.findtext('.//{*}pos')} {document.findtext('.//{*}radius')}"


def north(seen: Evidence) -> None:
    # The modem's cell: MCC 234, MNC 15, four digits of the area and seven of the cell.
    _require_routed(seen, EDINBURGH, "north",
                    "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=234150b210001a2b;cell-info-age=0")


def south(seen: Evidence) -> None:
    _require_routed(seen, LONDON, "south", last_cell="")


def late(seen: Evidence) -> None:
    require_whole_call(seen, URN, within=("UPDATE",))
    require_equal("Geolocation of the INVITE",
                  first_at_pcscf(seen, "INVITE").header("Geolocation"), "")
    require_equal("position in the UPDATE", _position_in(first_at_pcscf(seen, "UPDATE")), LONDON)


def withheld(seen: Evidence) -> None:
    """TS 22.101 10.1, RFC 3325 9.3. The I asks the modem for CLIR (TS 27.007 6.2)."""
    require_equal("commands at the modem", seen.modem_steps(), ["AT+CFUN=1", "ATD112I;"])
    invite = require_whole_call(seen, URN)
    require_equal("Privacy", invite.header("Privacy"), "id")
    require(IMSI not in invite.header("From") and "anonymous" in invite.header("From"),
            f"From is {invite.header('From')}")
    for request in seen.pcscf_requests():
        told = re.findall("Geolocation|pidf|Cellular-Network-Info|i-wlan-node-id", request.text)
        require_equal(f"what the {request.method} tells of the place", told, [])
