"""Checks that a call's recording gives the actions that the user agent carried out."""

import json
import re
from pathlib import Path

from handset import LOG, RECORDING
from judges import require, require_equal
from processes import read_log, run


def check_replay(mayday: Path, folder: Path) -> None:
    """Compares the kind and the rule of each action."""
    live = re.findall(r"(?m)^([a-z_]+) (?:.* )?\[([^[]*)\]$", read_log(folder / LOG))
    require(bool(live), "the user agent shows no action")
    report = json.loads(run(mayday, "replay", "--json", folder / RECORDING))
    replayed = [(entry["action"], entry["rule"])
                for entry in report["scenarios"][0]["timeline"] if "action" in entry]
    require_equal("actions in the replay", replayed, live)
