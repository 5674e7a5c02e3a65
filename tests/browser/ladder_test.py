"""Looks at the ladder page in a real browser. Usage: ladder_test.py MAYDAY SKIP_CODE"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

from chromium import Chromium

MAYDAY = sys.argv[1]
PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser") or ""
CALL = Path(__file__).resolve().parents[2] / "fixtures/network/wlan-380-cellular-fails.json"
LANES = ["User", "Engine", "Radio network", "WLAN", "IMS"]
BOX = "e.getBoundingClientRect().toJSON()"
MARKUP = "</title></style>\"'><img src=x.png><script>document.title=1</script><!--&amp;"
DIAL = {"event": "dial", "number": "112"}


class LadderTest(unittest.TestCase):
    folder: Path
    browser: Chromium

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder, ignore_errors=True)
        cls.browser = Chromium(PROGRAM, cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def write(self, name: str, scenario: Any) -> Path:
        path = self.folder / name
        path.write_text(json.dumps(scenario), "utf-8")
        return path

    def replay(self, *scenarios: Path, status: int = 0) -> Path:
        page = self.folder / "page.html"
        ran = subprocess.run([MAYDAY, "replay", "--html", str(page), *map(str, scenarios)],
                             capture_output=True, check=False)
        self.assertEqual(ran.returncode, status, ran.stderr)
        return page

    def arrows(self) -> list[tuple[str, str, str]]:
        """The title, tail and head of each, by where the browser has drawn it."""
        centres = [box["x"] + box["width"] / 2 for box in self.browser.each(".lane", BOX)]
        self.assertEqual(self.browser.each(".lane"), LANES)
        self.assertEqual(centres, sorted(centres))

        def lane_at(x: float) -> str:
            return next((name for name, at in zip(LANES, centres) if abs(at - x) < 2), "no lane")

        found = []
        for title, box, head_is_right in self.browser.each(
                ".arrow", f"[e.previousSibling.textContent, {BOX},"
                          " getComputedStyle(e, '::after').borderRightWidth == '0px']"):
            left, right = lane_at(box["left"]), lane_at(box["right"])
            found.append((title, left, right) if head_is_right else (title, right, left))
        return found

    def test_arrows_join_their_lanes_in_order_at_any_width(self) -> None:
        wanted = [("dial", "User", "Engine"), ("normal_call #1", "Engine", "IMS"),
                  ("sip_response #1", "IMS", "Engine"), ("cs_call #2", "Engine", "Radio network"),
                  ("failed #2", "Radio network", "Engine"), ("resolve #3", "Engine", "WLAN"),
                  ("done #3", "WLAN", "Engine"), ("hang_up", "User", "Engine")]
        for width in (1200, 380):
            self.browser.open(self.replay(CALL), width)
            self.assertEqual([arrow for arrow in self.arrows() if arrow in wanted], wanted)
            tops = [box["top"] for box in self.browser.each(".arrow", BOX)]
            self.assertEqual(tops, sorted(set(tops)))
            self.assertLessEqual(self.browser.each("html", "e.scrollWidth")[0], width)

    def test_a_decision_has_its_clause_and_the_call_its_time_to_help(self) -> None:
        steps = [DIAL, {"event": "done", "t": 2000, "cell": {"rat": "gsm", "service": "limited"}},
                 {"event": "done", "t": 3500}]
        self.browser.open(self.replay(self.write("call.json", {"steps": steps})))
        self.assertEqual(self.browser.each("li .time"), ["0.000", "2.000", "3.500"])
        self.assertEqual(self.browser.each(".clause")[0], "TS 22.101 10.1.1")
        self.assertIn("Time to help: 3.500 s", self.browser.each(".figures > span"))
        self.assertEqual(self.browser.each(".failure, nav"), [])

    def test_the_index_puts_failures_first_and_leads_to_the_mark(self) -> None:
        wrong = self.write("wrong.json", {"steps": [{**DIAL, "expect": ["invite"]}]})
        self.browser.open(self.replay(CALL, self.write("broken.json", []), wrong, status=2))
        self.assertEqual(self.browser.each("nav .verdict"), ["failed", "unusable", "passed"])
        self.browser.evaluate("document.querySelector('nav a').click()")
        self.assertIn("wanted: invite", self.browser.each(":target .failure .details"))
        red, green, blue = self.browser.each(
            ".failure .label", r"getComputedStyle(e).borderColor.match(/\d+/g).map(Number)")[0]
        self.assertGreater(red, green + blue)

    def test_dark_mode_has_light_text_on_a_dark_page(self) -> None:
        self.browser.open(self.replay(CALL), scheme="dark")
        ink, paper = self.browser.each(
            "body", "['color', 'backgroundColor'].map(part =>"
                    r" Number(getComputedStyle(e)[part].match(/\d+/)))")[0]
        self.assertGreater(ink, paper + 128)

    def test_markup_in_the_input_stays_text_and_nothing_is_fetched(self) -> None:
        step = {"event": "dial", "number": MARKUP, "comment": MARKUP, "expect_state": MARKUP}
        scenario = self.write("<img src=x>.json",
                              {"name": MARKUP, "description": MARKUP, "steps": [step]})
        self.browser.open(self.replay(scenario, status=1))
        self.assertEqual(self.browser.each("title, h2, .comment .title"), [MARKUP] * 3)
        page = self.replay(scenario, self.write("bad.json", {MARKUP: 1, "steps": [DIAL]}), status=2)
        self.browser.open(page)
        self.assertEqual(self.browser.each("nav a")[0], MARKUP)
        self.assertEqual(self.browser.each("img, script, link, [src], [style], body style"), [])
        requests = self.browser.reported("Network.requestWillBeSent")
        self.assertEqual([sent["request"]["url"] for sent in requests], [page.as_uri()])
        self.assertEqual(self.browser.reported("Log.entryAdded"), [])

    def test_the_page_would_not_run_a_script(self) -> None:
        self.browser.open(self.replay(CALL))
        self.assertIsNone(self.browser.evaluate(
            "document.body.append(Object.assign(document.createElement('script'),"
            " {text: 'window.ran = true'})); window.ran"))


if __name__ == "__main__":
    if not PROGRAM:
        print("chromium is not installed")
        sys.exit(1 if os.environ.get("MAYDAY_REQUIRE_PEERS") == "1" else int(sys.argv[2]))
    unittest.main(argv=sys.argv[:1])
