"""What only the real process can show. Usage: process_test.py MAYDAY"""

import json
import os
import pty
import select
import subprocess
import sys
import unittest

MAYDAY = sys.argv[1]
DIAL = b'{"event": "dial", "number": "112"}\n'
# Only there so that a line that never comes ends the test.
PATIENCE_S = 60


def replay_on_terminal(no_color: str) -> bytes:
    """The start of what a replay writes to a terminal."""
    terminal, device = pty.openpty()
    subprocess.run([MAYDAY, "replay", "--quiet", "-"], input=DIAL, stdout=device, check=True,
                   env={**os.environ, "TERM": "xterm", "NO_COLOR": no_color})
    os.close(device)
    with os.fdopen(terminal, "rb", buffering=0) as screen:
        return screen.read(1024)


class ProcessTest(unittest.TestCase):
    def test_pipe_answers_while_its_input_stays_open(self) -> None:
        with subprocess.Popen([MAYDAY, "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              bufsize=0) as pipe:
            assert pipe.stdin and pipe.stdout
            for line, member in ((b"\n", "error"), (DIAL, "actions"), (b"{\n", "error")):
                pipe.stdin.write(line)
                self.assertTrue(select.select([pipe.stdout], [], [], PATIENCE_S)[0], line)
                self.assertIn(member, json.loads(pipe.stdout.readline()))
            pipe.stdin.close()
            self.assertEqual(pipe.stdout.read(), b"")
        self.assertEqual(pipe.returncode, 0)

    def test_a_terminal_gets_colour(self) -> None:
        self.assertIn(b"\x1b[", replay_on_terminal(no_color=""))

    def test_no_color_turns_it_off(self) -> None:
        self.assertEqual(replay_on_terminal(no_color="1").strip(), b"1 passed, 0 failed")

    def test_a_pipe_gets_no_colour(self) -> None:
        output = subprocess.check_output([MAYDAY, "replay", "--quiet", "-"], input=DIAL)
        self.assertEqual(output, b"1 passed, 0 failed\n")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
