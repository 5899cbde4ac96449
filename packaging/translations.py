"""Brings resources/translations/*_ja.ts in line with the source: `python packaging/translations.py`.

New phrases go to the file named on the command line (default: counter) for Qt Linguist or an editor to fill in;
phrases that the source no longer has are dropped.
"""

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"
PHRASE_ARGUMENT = {"tr": 0, "phrase": 0, "Refusal": 1}


def source_phrases() -> list[str]:
    found: dict[str, None] = {}
    for path in sorted((ROOT / "desk").rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            position = PHRASE_ARGUMENT.get(call.func.id) if isinstance(call.func, ast.Name) else None
            argument = call.args[position] if position is not None and len(call.args) > position else None
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                found[argument.value] = None
    return list(found)


def read(path: Path) -> dict[str, str]:
    if not path.exists():
        return {}
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(path: Path, messages: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ja_JP", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "desk"
    for source, translation in sorted(messages.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, encoding="unicode") + "\n", "utf-8", newline="\n")


def update(area: str) -> None:
    unplaced = set(source_phrases())
    target = FOLDER / f"{area}_ja.ts"
    for path in sorted(set(FOLDER.glob("*_ja.ts")) - {target}):
        kept = {source: translation for source, translation in read(path).items() if source in unplaced}
        unplaced -= kept.keys()
        write(path, kept)
    known = read(target)
    write(target, {source: known.get(source, "") for source in unplaced})


if __name__ == "__main__":
    update(sys.argv[1] if len(sys.argv) > 1 else "counter")
