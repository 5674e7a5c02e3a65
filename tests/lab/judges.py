"""What each call must have looked like to the servers. None reads what the handset wrote."""

from ipaddress import IPv4Address, IPv4Network
from typing import TypeVar

import network
from evidence import Evidence, Request
from handset import IMEI, IMSI
from processes import Failure

# TS 23.003 13.8: TAC, serial number, and a spare digit of 0.
IMEI_URN = "urn:gsma:imei:21955128-888888-0"

SHORT_REGISTRATION = 4  # In seconds, as in kamailio.cfg.

Value = TypeVar("Value")


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


def require_equal(what: str, seen: Value, expected: Value) -> None:
    require(seen == expected, f"{what}: saw {seen}, expected {expected}")


def _is_in(pool: IPv4Network, address: str) -> bool:
    return IPv4Address(address) in pool


def _kind(request: Request) -> str:
    if request.method == "REGISTER":
        return "sos REGISTER" if request.is_emergency_register() else "REGISTER"
    return f"INVITE {request.uri.split(';')[0]}" if request.method == "INVITE" else request.method


def require_set_up(seen: Evidence, *expected: tuple[str, str]) -> None:
    """The P-CSCFs' requests begin with these, by P-CSCF and kind, leaving out ACKs and repeats."""
    requests = dict.fromkeys(seen.pcscf_requests())
    steps = [(request.pcscf, _kind(request)) for request in requests if request.method != "ACK"]
    require_equal("requests at the P-CSCFs", steps[:len(expected)], list(expected))


def require_whole_call(seen: Evidence, urn: str, psap: str = "default",
                       within: tuple[str, ...] = ()) -> Request:
    """The PSAP had one call, through the emergency tunnel, from start to end. Gives its INVITE."""
    require_equal("PSAPs that were called",
                  [name for name in network.PSAPS if seen.psap_requests(name)], [psap])
    requests = seen.psap_requests(psap)
    require_equal("requests at the PSAP", list(map(_kind, requests)),
                  [f"INVITE {urn}", "ACK", *within, "BYE"])
    invite = requests[0]
    require_equal("To at the PSAP", invite.header("To").strip("<>"), urn)
    sources = {request.source for request in seen.pcscf_requests()
               if request.header("Call-ID") == invite.header("Call-ID")}
    require(bool(sources) and all(_is_in(network.EMERGENCY_POOL, source) for source in sources),
            f"the call came from {sources}, not through the emergency tunnel")
    _require_no_emergency_sa(seen)
    return invite


def _require_no_emergency_sa(seen: Evidence) -> None:
    left = [sa for sa in seen.sas_left() if sa[0] != "ordinary"]
    require_equal("SAs left at the ePDG", left, [])


def require_registered_caller(invite: Request) -> None:
    require("anonymous" not in invite.header("From").lower(), "the call was anonymous")


def _require_anonymous_caller(invite: Request) -> None:
    """TS 24.229 5.1.6.8.2"""
    caller, contact = invite.header("From"), invite.header("Contact")
    require("<sip:anonymous@anonymous.invalid>" in caller, f"From is {caller}, not anonymous")
    require(f'+sip.instance="<{IMEI_URN}>"' in contact, f"Contact {contact} lacks {IMEI_URN}")


def extended_list(seen: Evidence) -> None:
    require_registered_caller(require_whole_call(seen, "urn:service:sos.gas"))
    require_set_up(seen,
                   (network.FIRST_PCSCF, "sos REGISTER"),
                   (network.FIRST_PCSCF, "INVITE urn:service:sos.gas"),
                   (network.FIRST_PCSCF, "BYE"),
                   (network.ORDINARY_PCSCF, "REGISTER"))
    require(any(_is_in(network.ORDINARY_POOL, each) for each in seen.registered_addresses()),
            "the registrar accepted no ordinary registration")
    require_equal("SAs at the ePDG", seen.sas_left(), [("ordinary", "ESTABLISHED")])


def alternative_service(seen: Evidence) -> None:
    require_whole_call(seen, "urn:service:sos.police")
    require_set_up(seen,
                   (network.ORDINARY_PCSCF, "REGISTER"),
                   (network.ORDINARY_PCSCF, "INVITE tel:5550123"),
                   (network.FIRST_PCSCF, "sos REGISTER"),
                   (network.FIRST_PCSCF, "INVITE urn:service:sos.police"))


def no_card(seen: Evidence) -> None:
    _require_anonymous_caller(require_whole_call(seen, "urn:service:sos"))
    nai = f"imei{IMEI}@sos.invalid"  # TS 23.003 19.3.6
    require_equal("IKE_AUTH at the ePDG", seen.emergency_attempts(), [(network.FIRST_EPDG, nai)])
    require_equal("accepted by the AAA server", seen.aaa_accepts(),
                  [(nai, "TLS", "no-certificate")])
    require_equal("first DNS query", seen.dns_queries()[:1],
                  [("NAPTR", "sos.epdg.epc.mcc234.visited-country.pub.3gppnetwork.org")])
    require(all(request.method != "REGISTER" for request in seen.pcscf_requests()),
            "a handset without a card sent a REGISTER")


def dead_servers(seen: Evidence) -> None:
    require_registered_caller(require_whole_call(seen, "urn:service:sos"))
    require_equal("ePDGs tried", list(dict.fromkeys(seen.ike_destinations())),
                  [network.FIRST_EPDG, network.SECOND_EPDG])
    require_equal("ePDGs that answered", [address for address, _ in seen.emergency_attempts()],
                  [network.SECOND_EPDG])
    require_set_up(seen,
                   (network.FIRST_PCSCF, "sos REGISTER"),
                   (network.SECOND_PCSCF, "sos REGISTER"),
                   (network.SECOND_PCSCF, "INVITE urn:service:sos"))


def register_forbidden(seen: Evidence) -> None:
    _require_anonymous_caller(require_whole_call(seen, "urn:service:sos"))
    require_set_up(seen,
                   (network.FIRST_PCSCF, "sos REGISTER"),
                   (network.SECOND_PCSCF, "sos REGISTER"))
    require(not any(_is_in(network.EMERGENCY_POOL, each) for each in seen.registered_addresses()),
            "the registrar accepted an emergency registration")


def early_hang_up(seen: Evidence) -> None:
    # TS 23.003 19.3.2: the user name of an NAI for EAP-AKA is 0 and the IMSI.
    users = [idi.split("@")[0] for _, idi in seen.emergency_attempts()]
    require_equal("users who began an emergency tunnel", users, [f"0{IMSI}"])
    _require_no_emergency_sa(seen)
    sent = [_kind(request) for request in seen.pcscf_requests()
            if request.pcscf != network.ORDINARY_PCSCF]
    require_equal("requests after the hang-up", sent, [])


def _emergency_registers(seen: Evidence) -> list[Request]:
    return [each for each in dict.fromkeys(seen.pcscf_requests()) if each.is_emergency_register()]


def _require_bye_after_hang_up(seen: Evidence) -> None:
    require(first_at_pcscf(seen, "BYE").time > seen.time_of("hang-up"),
            "the call was ended before the caller hung up")


def first_at_pcscf(seen: Evidence, method: str) -> Request:
    return next(request for request in seen.pcscf_requests() if request.method == method)


def refresh(seen: Evidence) -> None:
    require_registered_caller(require_whole_call(seen, "urn:service:sos"))
    _require_bye_after_hang_up(seen)
    first, *later = _emergency_registers(seen)
    require(first_at_pcscf(seen, "BYE").time > first.time + SHORT_REGISTRATION,
            "the call did not outlast its first registration")
    for header in "Call-ID", "Contact":  # RFC 3261 10.2.4
        require_equal(f"{header} of the refreshes", {each.header(header) for each in later},
                      {first.header(header)})
    require_equal("REGISTERs that came in time", seen.refreshes(),
                  [int(each.header("CSeq").split()[0]) for each in later])


def interval_too_brief(seen: Evidence) -> None:
    """RFC 3261 10.2.8"""
    require_registered_caller(require_whole_call(seen, "urn:service:sos"))
    require_equal("times asked for",
                  [(each.pcscf, each.header("Expires")) for each in _emergency_registers(seen)],
                  [(network.FIRST_PCSCF, "600000"), (network.FIRST_PCSCF, "700000")])


def link_down(seen: Evidence) -> None:
    require_whole_call(seen, "urn:service:sos")
    _require_bye_after_hang_up(seen)
    require_equal("emergency tunnels begun", len(seen.emergency_attempts()), 1)
