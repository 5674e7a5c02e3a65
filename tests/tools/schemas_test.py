"""Checks the schemas with an independent validator. Usage: schemas_test.py ROOT SKIP_CODE"""

import importlib
import json
import os
import re
import sys
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(sys.argv[1])
FIXTURES = ROOT / "fixtures"
STRING_OR_COMMENT = re.compile(r'("(?:\\.|[^"\\])*")|//[^\n]*|/\*.*?\*/', re.DOTALL)

try:
    jsonschema = importlib.import_module("jsonschema")
except ImportError:
    print("python3-jsonschema is not installed")
    sys.exit(1 if os.environ.get("MAYDAY_REQUIRE_PEERS") == "1" else int(sys.argv[2]))


def validator(name: str) -> Any:
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8"))
    jsonschema.Draft7Validator.check_schema(schema)
    return jsonschema.Draft7Validator(schema)


SCENARIO = validator("scenario")
POLICY = validator("policy")


def documents(path: Path) -> list[Any]:
    """Each line of JSON Lines is given as a scenario of its own."""
    text = STRING_OR_COMMENT.sub(lambda match: match[1] or "", path.read_text("utf-8"))
    if path.suffix == ".json":
        return [json.loads(text)]
    lines = [json.loads(line) for line in text.splitlines() if line.strip()]
    return [{**line, "steps": []} if "format" in line else {"steps": [line]} for line in lines]


class SchemasTest(unittest.TestCase):
    def test_every_fixture_is_valid(self) -> None:
        paths = [path for path in sorted(FIXTURES.rglob("*.json*"))
                 if "fuzz" not in path.relative_to(FIXTURES).parts]
        self.assertTrue(paths)
        for path in paths:
            schema = POLICY if "policies" in path.relative_to(FIXTURES).parts else SCENARIO
            for document in documents(path):
                with self.subTest(path=str(path)):
                    errors = [f"{list(error.absolute_path)}: {error.message}"
                              for error in schema.iter_errors(document)]
                    self.assertEqual(errors, [])

    def test_a_wrong_step_is_refused(self) -> None:
        steps: list[Any] = [
            {}, {"event": "dail"}, {"event": "dial"}, {"event": "dial", "number": 112},
            {"event": "tick", "number": "112"}, {"event": "sim", "state": "redy"}, {"wait": -1},
            {"wait": 1, "expect": ["invit"]},
            {"wait": 1, "expect": [{"action": "scan", "urn": "sos"}]}]
        for step in steps:
            self.assertFalse(SCENARIO.is_valid({"steps": [step]}), step)

    def test_a_wrong_policy_is_refused(self) -> None:
        policies: list[Any] = [
            {"emerg_reg": 10}, {"emerg_reg_ms": 10}, {"rat_order": ["none"]}, {"format": 2},
            {"numbers": [{"country": "PL"}]}, {"invite_remedies": {"200": ["next_route"]}}]
        for policy in policies:
            self.assertFalse(POLICY.is_valid(policy), policy)
            self.assertFalse(SCENARIO.is_valid({"policy": policy, "steps": []}), policy)

    def test_every_default_is_valid(self) -> None:
        keys = POLICY.schema["properties"].items()
        POLICY.validate({name: key["default"] for name, key in keys if "default" in key})


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
