"""Brings resources/translations/ja.po in line with the source, and compiles it: `python packaging/translations.py`.

New phrases are added untranslated and unused ones are dropped. Translate them in any PO editor, then run this again.
"""

import ast
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
PO = ROOT / "resources" / "translations" / "ja.po"
MO = PO.with_suffix(".mo")
KEYWORDS: dict[str, Any] = {"tr": (1,), "phrase": (1,), "Refusal": (2,), "tr_in": ((1, "c"), 2), "tr_count": (1, 2)}


def _calls(file: Any, keywords: Any, comment_tags: Any, options: Any) -> Iterator[Any]:
    """A Babel extraction method. Its stock one misses calls inside f-strings, and some inside other calls."""
    for node in ast.walk(ast.parse(file.read())):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in keywords:
            texts = tuple(argument.value if isinstance(argument, ast.Constant) else None for argument in node.args)
            yield node.lineno, node.func.id, texts, []


def extracted(folder: Path = ROOT / "desk") -> Catalog:
    template = Catalog()
    for path in sorted(folder.rglob("*.py")):
        for _, text, _, context in extract_from_file(_calls, path, KEYWORDS):
            template.add(text, context=context)
    return template


def source_phrases() -> list[str]:
    return [message.id for message in extracted() if message.id and isinstance(message.id, str)]


def read() -> Catalog:
    with PO.open("rb") as file:
        return read_po(file, abort_invalid=True)


def updated() -> Catalog:
    catalogue = read()
    catalogue.update(extracted(), no_fuzzy_matching=True, update_creation_date=False)
    return catalogue


def write(catalogue: Catalog) -> None:
    """Sorted, unwrapped and without line numbers, so that a diff shows only the phrases that changed."""
    with PO.open("wb") as file:
        write_po(file, catalogue, width=0, no_location=True, sort_output=True, ignore_obsolete=True)
    with MO.open("wb") as file:
        write_mo(file, catalogue)


if __name__ == "__main__":
    write(updated())
