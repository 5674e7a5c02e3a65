"""Checks that each link of the manual leads to a file or heading. Usage: links_test.py SOURCES"""

import re
import sys
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote


def prose_of(page: Path) -> str:
    return re.sub(r"^```.*?^```$", "", page.read_text(encoding="utf-8"),
                  flags=re.MULTILINE | re.DOTALL)


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)$", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> Iterator[str]:
    for link in re.findall(r"\]\((?!\w+://)([^)\s]+)\)", prose_of(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / unquote(path) if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            yield f"{page}: {link} leads nowhere"


if __name__ == "__main__":
    sources = Path(sys.argv[1])
    pages = [sources / "README.md", *sorted(sources.glob("docs/*.md"))]
    sys.exit("\n".join(fault for page in pages for fault in broken_links(page)) or 0)
