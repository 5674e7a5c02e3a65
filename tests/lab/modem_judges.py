"""What each call with a modem must have looked like to the modems and the servers."""

import network
from evidence import Evidence
from handset import IMSI
from judges import (IMEI_URN, first_at_pcscf, require, require_equal, require_registered_caller,
                    require_set_up, require_whole_call)

ONLINE, HANG_UP = "AT+CFUN=1", "AT+CHUP"


def _require_modem_only(seen: Evidence, *steps: str) -> None:
    require_equal("commands at the modem", seen.modem_steps(), list(steps))
    require_equal("emergency tunnels begun", seen.emergency_attempts(), [])
    require_equal("requests at the PSAP", seen.psap_requests(), [])


def _require_kept_until_hang_up(seen: Evidence) -> None:
    require(seen.times_at_modem(HANG_UP)[-1] > seen.time_of("hang-up"),
            "the modem's call was ended before the caller hung up")


def modem(seen: Evidence) -> None:
    _require_modem_only(seen, ONLINE, "ATD999;", HANG_UP)
    _require_kept_until_hang_up(seen)


def modem_fails(seen: Evidence) -> None:
    require_equal("commands at the modem", seen.modem_steps(), [ONLINE, "ATD999;", HANG_UP])
    invite = require_whole_call(seen, "urn:service:sos")
    require(seen.times_at_modem(HANG_UP)[0] < first_at_pcscf(seen, "INVITE").time,
            "the modem's call was still open when the INVITE left")
    took = first_at_pcscf(seen, "ACK").time - seen.time_of("dial")
    require(took < 24, f"the call took {took:.1f} s to reach the PSAP")
    # The user agent can have had these only from the modem.
    require_registered_caller(invite)
    require(IMEI_URN in invite.header("Contact"), f"the Contact lacks {IMEI_URN}")
    require_equal("IKE_AUTH at the ePDG", seen.emergency_attempts(),
                  [(network.FIRST_EPDG, f"0{IMSI}@sos.nai.epc.mnc015.mcc234.3gppnetwork.org")])


def flight_mode(seen: Evidence) -> None:
    _require_modem_only(seen, ONLINE, "ATD112;", HANG_UP)
    require(seen.times_at_modem(ONLINE)[0] > seen.time_of("dial"),
            "the modem was put online before the dial")


def redirect_to_modem(seen: Evidence) -> None:
    """TS 24.229 R.2.2.6.1. The modem would take 5550123 for an ordinary number."""
    require_set_up(seen,
                   (network.ORDINARY_PCSCF, "REGISTER"),
                   (network.ORDINARY_PCSCF, "INVITE tel:5550123"))
    _require_modem_only(seen, ONLINE, "ATD112;", HANG_UP)


def second_modem(seen: Evidence) -> None:
    """oFono does not list 999, so the second try is with a number that it does list."""
    _require_modem_only(seen, ONLINE, "ATD999;")
    require_equal("commands at the second modem", seen.modem_steps(2), [ONLINE, "ATD112;"])
    require(seen.times_at_modem("ATD999;") < seen.times_at_modem("ATD112;", 2),
            "the second modem dialled first")


def modem_busy(seen: Evidence) -> None:
    _require_modem_only(seen, ONLINE, "ATD5550123;", HANG_UP, "ATD112;", HANG_UP)
    _require_kept_until_hang_up(seen)


def ofono_restarts(seen: Evidence) -> None:
    _require_modem_only(seen, ONLINE, ONLINE, "ATD112;", ONLINE, HANG_UP)
    _require_kept_until_hang_up(seen)


def ofono_dies_dialling(seen: Evidence) -> None:
    _require_modem_only(seen, ONLINE, "ATD112;", ONLINE, HANG_UP)
    _require_kept_until_hang_up(seen)


def bus_not_given(seen: Evidence) -> None:
    require_whole_call(seen, "urn:service:sos")
    require_equal("commands at the modem", seen.modem_steps(), [ONLINE])
