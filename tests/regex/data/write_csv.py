"""Writes python_csv.json: files from Python's csv module, and their rows.

Each file is kept as a JSON string, so that no tool changes its line endings.
Run it in this folder, and then `deno fmt`.
"""
import csv
import io
import json

ROWS = [
    ["id", "name", "note"],
    ["1", "Smith, Ann", 'said "yes", then "no"'],
    ["2", "two\nlines", "crlf\r\ninside"],
    ["3", "", ""],
    ["", '"', '""'],
    ['",\n"', " padded ", "C:\\dir\\"],
    [""],
    ["it's; fine", "tab\there", "Zoë 😀"],
    ["last", "row", "ends in a break\n"],
]

DIALECTS = {
    "Excel, with CRLF": {},
    "LF": {"lineterminator": "\n"},
    "every cell quoted": {"quoting": csv.QUOTE_ALL},
    "semicolons": {"delimiter": ";"},
    "tabs": {"delimiter": "\t"},
    "single quotes": {"quotechar": "'"},
    "escaped quotes": {"doublequote": False, "escapechar": "\\"},
}

files = []
for name, dialect in DIALECTS.items():
    out = io.StringIO(newline="")
    writer = csv.writer(out, **dialect)
    writer.writerows(ROWS)
    whole = out.getvalue()
    unended = whole[: -len(writer.dialect.lineterminator)]
    for title, text in [(name, whole), (name + ", no last ending", unended)]:
        assert list(csv.reader(io.StringIO(text, newline=""), **dialect)) == ROWS
        files.append({
            "name": title,
            "delimiter": writer.dialect.delimiter,
            "quotes": writer.dialect.quotechar,
            "escape": writer.dialect.escapechar,
            "text": text,
        })

with open("python_csv.json", "w", encoding="utf-8") as out:
    json.dump({"rows": ROWS, "files": files}, out, ensure_ascii=False, indent=2)
