"""Prints docs/verification.md, with its tables made afresh from a run of the reference cases."""
import subprocess
from pathlib import Path
from typing import NamedTuple

MARK = "<!-- build-aux/update-generated writes the rest of this page. -->"
# The ends of the names of the columns that each heading covers.
DEAD_LOAD_ERRORS = {"Deflection": ("/deflection",), "Twist": ("/twist",), "Major stress": ("-stress",),
                    "Lateral stress": ("-lateral",), "Reaction": ("/vertical",),
                    "Frame force": ("-chord", "/bottom-left", "/bottom-right", "-diagonal", "-moment")}
POUR_RESULTS = {"coping-drop/demand": "Coping drop, in", "thickness-loss": "Deck lost, in",
                "tension-yield/demand": "fbu + fl in tension, ksi", "f_l1": "First-order fl, ksi",
                "frame-tension/demand": "Tension in a frame, kip",
                "lambda_cr": "Buckling factor on factored loads"}


class Row(NamedTuple):
    key: str
    source: str
    unit: str
    expected: str
    found: str


class Case(NamedTuple):
    name: str
    title: str
    rows: list[Row]

    def having(self, *sources: str) -> list[Row]:
        return [row for row in self.rows if row.source in sources]

    def is_shell_model(self) -> bool:
        return self.name.startswith(("frame-", "shell-", "system-"))


def run_case(table: Path) -> Case:
    """Raises an error if the case does not agree."""
    output = subprocess.run(["build/tests/test-cases", "-p", f"/cases/{table.stem}"], check=True,
                            capture_output=True, encoding="utf-8").stdout
    rows = [Row(*line.split("\t")[1:]) for line in output.splitlines() if line.startswith("# compared\t")]
    return Case(table.stem, table.read_text(encoding="utf-8").splitlines()[0].removeprefix("# "), rows)


def print_table(headings: str, alignments: str, rows: list[list[str]]) -> None:
    print(f"| {headings} |\n|" + "".join("--:|" if side == "r" else "---|" for side in alignments))
    for row in rows:
        print("| " + " | ".join(row) + " |")


def largest_error(case: Case, columns: tuple[str, ...]) -> str:
    pairs = [(float(row.expected), float(row.found)) for row in case.rows
             if row.key.partition("@")[0].endswith(columns)]
    if not pairs:
        return ""
    return f"{100 * max(abs(b - a) for a, b in pairs) / max(abs(a) for a, _ in pairs):.1f} %"


def with_error(case: Case, key: str) -> str:
    """The shells' value, and how far ours is above it."""
    return next((f"{float(row.expected):#.3g} ({100 * (float(row.found) / float(row.expected) - 1):+.1f} %)"
                 for row in case.rows if row.key.endswith(key)), "")


def print_shell_tables(cases: list[Case]) -> None:
    print("\n## Beside the shell models\n\nUnder the dead loads, after the last pour:\n")
    print_table(" | ".join(["Case", *DEAD_LOAD_ERRORS, "Buckling factor"]), "lrrrrrrr",
                [[f"`{case.name}`: {case.title}",
                  *(largest_error(case, columns) for columns in DEAD_LOAD_ERRORS.values()),
                  with_error(case, "buckling-factor")] for case in cases])
    print("\nThrough the pours, with the machine and wind:\n")
    poured = [case for case in cases if with_error(case, "coping-drop/demand")]
    print_table(" | ".join(["Result", *(f"`{case.name}`" for case in poured)]), "l" + "r" * len(poured),
                [[title, *(with_error(case, key) for case in poured)] for key, title in POUR_RESULTS.items()])


def beside(row: Row) -> list[str]:
    """Ours has one more decimal than the publication's."""
    name = row.key.replace("/values/", ": ").replace("/tables/", ": ").replace("/checks/", ": ")
    found = row.found
    if row.found != row.expected:
        found = f"{round(float(row.found), 9) + 0.0:.{len(row.expected.partition('.')[2]) + 1}f}"
    return [name, row.expected + (" (corrected)" if row.source == "corrected" else ""), found, row.unit]


def main() -> None:
    cases = [run_case(table) for table in sorted(Path("tests/cases").glob("*.tsv"))]
    print(Path("docs/verification.md").read_text(encoding="utf-8").partition(MARK)[0] + MARK)
    print("\n## Reference cases\n")
    print_table("Case | Covers | Printed | Corrected | Computed", "llrrr",
                [[f"`{case.name}`", case.title,
                  *(str(len(case.having(source)) or "") for source in ("printed", "corrected", "computed"))]
                 for case in cases if not case.is_shell_model()])
    print_shell_tables([case for case in cases if case.is_shell_model()])
    print("\n## Beside the publications")
    for case in cases:
        if case.having("printed"):
            print(f"\n### {case.name}\n")
            print_table("Item and result | Published | Spanwise | Unit", "lrrl",
                        [beside(row) for row in case.having("printed", "corrected")])


if __name__ == "__main__":
    main()
