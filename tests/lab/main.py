"""Places the lab's calls. scripts/lab starts this in mount, PID and network namespaces of its own,
so that whatever it starts or mounts ends with it."""

import argparse
import ctypes
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import location_calls
import modem_calls
import servers
import wlan_calls
from evidence import Evidence
from handset import switched_on
from network import closed_network
from processes import Failure, holds_soon, run
from replay import check_replay
from scene import Call, Scene
from telephony import Telephony

CALLS = (*wlan_calls.CALLS, *modem_calls.CALLS, *location_calls.CALLS)

# A call spends most of its time waiting for the engine's timers, so several run side by side.
WORKERS = 3
CLONE_NEWNS = 0x20000


def prepare_worker() -> None:
    """Namespace names, sockets and keys live in its own /run, which hides the machine's."""
    if ctypes.CDLL(None, use_errno=True).unshare(CLONE_NEWNS) != 0:
        raise OSError(ctypes.get_errno(), "cannot make a mount namespace")
    run("mount", "--no-mtab", "-t", "tmpfs", "-o", "mode=755", "lab", "/run")
    servers.prepare()


def place(call: Call, arguments: argparse.Namespace, seen: Evidence) -> None:
    with ExitStack() as stack:
        net = stack.enter_context(closed_network())
        for epdg in call.dead_epdgs:
            net.take_down(epdg)
        running = servers.Servers(stack, net, seen.folder, call.pcscf_defines)
        telephony = (Telephony(stack, net.handset, seen.folder, arguments.ofonod, call.modems)
                     if call.modems else None)
        handset = stack.enter_context(
            switched_on(arguments.user_agent, net.handset, seen.folder, call.options))
        call.play(Scene(handset, running, net, seen, telephony))

        def only_ordinary_sas() -> bool:
            running.note_sas()
            return all(connection == "ordinary" for connection, _ in seen.sas_left())

        # Before switching off, which closes every tunnel. The judge reads the last note.
        holds_soon(only_ordinary_sas)


def passes(call: Call, arguments: argparse.Namespace) -> bool:
    seen = Evidence(arguments.folder / call.name)
    seen.folder.mkdir()
    start = time.monotonic()
    try:
        place(call, arguments, seen)
        call.judge(seen)
        check_replay(arguments.mayday, seen.folder)
    except Failure as failure:
        print(f"FAIL {call.name}: {failure}", flush=True)
        return False
    print(f"ok   {call.name} ({time.monotonic() - start:.1f} s)", flush=True)
    return True


def read_arguments() -> argparse.Namespace:
    names = [call.name for call in CALLS]
    parser = argparse.ArgumentParser(prog="scripts/lab", usage="%(prog)s [CALL...]")
    for option in "--user-agent", "--mayday", "--ofonod", "--folder":
        parser.add_argument(option, type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("calls", nargs="*", metavar="CALL", default=names, help=", ".join(names))
    arguments = parser.parse_args()
    if not set(arguments.calls) <= set(names):
        parser.error(f"the calls are {', '.join(names)}")
    return arguments


def main() -> int:
    arguments = read_arguments()
    if os.getpid() != 1:
        sys.exit("This mounts over /run, so it runs only in the namespaces that scripts/lab makes.")
    arguments.folder.mkdir(parents=True)
    with ProcessPoolExecutor(WORKERS, initializer=prepare_worker) as workers:
        placed = [workers.submit(passes, call, arguments)
                  for call in CALLS if call.name in arguments.calls]
        results = [each.result() for each in placed]
    print(f"Logs, recordings and captures are in {arguments.folder}")
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
