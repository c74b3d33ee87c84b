"""The PDF package and the workbook, read back with other people's tools."""
import json
import os
import re
from xml.sax.saxutils import quoteattr

import openpyxl

from support.harness import (CASES, EVERY_FIELD, EXAMPLES, THREE_SPAN, Case, cli, main, results_of, run,
                             text_of)

CHAPTERS = ["Summary", "General Information", "Construction Load Checks, Interior Girder",
            "Dead Load Deflections", "Deck Slab Tension", "Slip of the Splices",
            "Construction Load Checks, Exterior Girder", "Exterior Girder Rotation",
            "General Plan Note"]
TITLE = '<project title="Three-span rolled beam bridge"/>'
BRACED = CASES / "three-span-braced.spanwise"
NOTE = "=1+1 <b>&amp;%s'\"^_ E-4"


def mark(what, note):
    """An edit that marks a gap of the first bridge as checked elsewhere."""
    return "</steel-bridge>", f'<checked-elsewhere what="{what}" note={quoteattr(note)}/></steel-bridge>'


def squeezed(text):
    """Without white space, so that it does not matter where lines break."""
    return "".join(text.split())


def sheets_of(pdf):
    """The text of each sheet, in the order in which it is drawn."""
    return [squeezed(sheet) for sheet in run("pdftotext", "-raw", pdf, "-").stdout.split("\f")[:-1]]


def count_open(item):
    count = sum(not gap.get("checked-elsewhere") for gap in item["gaps"].values())
    return f"{count} thing{'s' * (count != 1)} not checked"


class Package(Case):
    def report(self, project, name="out.pdf", **options):
        pdf = self.folder / name
        done = cli("report", project, "-o", pdf, **options)
        self.assertIn(done.returncode, (0, 1), done.stderr)
        return pdf

    def test_every_case_is_sound(self):
        for project in [EVERY_FIELD, *CASES.glob("*.spanwise")]:
            pdf = self.report(project)
            self.assertEqual(run("qpdf", "--check", pdf).returncode, 0, project)
            self.assertNotRegex(text_of(pdf), r"\b(nan|inf|null)\b")
            self.assert_words_are_on_the_paper(pdf)

    def test_index_and_bookmarks_lead_to_the_chapters(self):
        pdf = self.report(THREE_SPAN)
        pages = text_of(pdf).split("\f")[:-1]
        self.assertTrue(25 <= len(pages) <= 45, len(pages))
        marks = json.loads(run("qpdf", "--json", "--json-key=outlines", pdf).stdout)["outlines"]
        titles = [each["title"].split(maxsplit=1)[1] for each in marks]
        self.assertEqual([title for title in titles if title in CHAPTERS], CHAPTERS)
        for title, bookmark in zip(titles, marks):
            sheet = int(re.search(rf"{re.escape(title)} +(\d+)", pages[0])[1])
            self.assertEqual(bookmark["destpageposfrom1"], sheet)
            self.assertIn(title, pages[sheet - 1])
        for number, page in enumerate(pages, 1):
            self.assertIn(f"Sheet {number} of {len(pages)}", page)

    def test_figures_and_verdicts(self):
        text = text_of(self.report(THREE_SPAN))
        for title in ("TYPICAL SECTION", "GIRDER ELEVATION", "FRAMING PLAN", "POUR SEQUENCE",
                      "OVERHANG BRACKET", "Flanges in plan"):
            self.assertIn(title, text)
        for check in results_of(THREE_SPAN)["items"][0]["checks"].values():
            if check["status"] == "pass":
                self.assertRegex(text, rf"ratio {check['ratio']:.3f} +PASS")
        self.assertRegex(text.split("\f")[1], r"(?is)Coping drop.*fail")

    def test_girder_system_has_a_chapter(self):
        text = text_of(self.report(CASES / "system-skewed.spanwise"))
        for part in ("The Girders as One System", "Girder system: drop", "Buckles at", "Chord tension"):
            self.assertIn(part, text)

    def test_cover_and_summary_say_what_is_not_checked(self):
        item, sheets = results_of(BRACED)["items"][0], sheets_of(self.report(BRACED))
        self.assertIn(squeezed(f"Passes; {count_open(item)}"), sheets[0])
        self.assertIn(squeezed(item["scope"]), sheets[0])
        for gap in item["gaps"].values():
            self.assertIn(squeezed(gap["title"]), sheets[0])
            self.assertIn(squeezed(gap["reason"]), "".join(sheets[1:4]))
        self.assertIn("Settlethatbeforethisnotegoesontheplans", "".join(sheets))

    def test_checks_that_did_not_run_have_no_section(self):
        pdf = self.report(THREE_SPAN)
        marks = json.loads(run("qpdf", "--json", "--json-key=outlines", pdf).stdout)["outlines"]
        checks = results_of(THREE_SPAN)["items"][0]["checks"].values()
        self.assertEqual(sum(len(chapter["kids"]) for chapter in marks),
                         sum(check["status"] != "not-applicable" for check in checks))
        # No splice is described, so that chapter is its heading and one line.
        waived = results_of(THREE_SPAN)["items"][0]["checks"]["interior.splice-slip"].get("checked", True)
        slip = next(each for each in marks if "Slip" in each["title"])
        line = sheets_of(pdf)[slip["destpageposfrom1"] - 1].split(squeezed(slip["title"]))[1]
        self.assertTrue(line.startswith("Notapplicable" if waived else "Notchecked"), line)

    def test_a_note_is_printed_whole_and_as_text(self):
        words = [f"word{number:05}" for number in range(900)]
        pdf = self.report(self.edited(mark("in-service", " ".join([NOTE, *words])), source=BRACED))
        sheets = sheets_of(pdf)
        self.assert_words_are_on_the_paper(pdf)
        for part in ("1 thing checked elsewhere", NOTE, "Index"):
            self.assertIn(squeezed(part), sheets[0])
        self.assertEqual([word for word in words if word not in "".join(sheets[1:])], [])

    def test_many_items_have_each_scope_once_and_their_footnotes(self):
        items, text = results_of(EVERY_FIELD)["items"], "".join(sheets_of(self.report(EVERY_FIELD)))
        scopes = {item["kind"]: item.get("scope") for item in items}
        for scope in filter(None, scopes.values()):
            self.assertEqual(text.count(squeezed(scope)), list(scopes.values()).count(scope))
        marked = [sum(bool(check.get("unconfirmed")) for check in item["checks"].values()) for item in items]
        summary = text[text.rindex("1Summary"):text.rindex("Mainunit2GeneralInformation")]
        self.assertTrue(any(marked))
        self.assertEqual(summary.count("†Restson"), sum(map(bool, marked)))
        self.assertEqual(summary.count("†"), sum(marked) + sum(map(bool, marked)))
        self.assertIn("†Restson", text[text.rindex("Mainunit2GeneralInformation"):])

    def test_fonts_are_embedded(self):
        fonts = run("pdffonts", self.report(EVERY_FIELD)).stdout.splitlines()[2:]
        self.assertTrue(fonts)
        for font in fonts:
            self.assertRegex(font, r"\+Liberation\S+ .* yes yes yes ")

    def test_same_bytes_in_any_time_zone(self):
        first = self.report(THREE_SPAN, "a.pdf", env=dict(os.environ, TZ="UTC"))
        second = self.report(THREE_SPAN, "b.pdf", env=dict(os.environ, TZ="Asia/Tokyo"))
        self.assertTrue(first.read_bytes() == second.read_bytes())

    def test_text_stays_text(self):
        texts = {field: f"=1+1<b>&amp;%s'\"^_{number}" for number, field in enumerate(
            "title number firm designer date checker checked name".split())}
        block = " ".join(f"{key}={quoteattr(text)}" for key, text in texts.items() if key != "name")
        project = self.edited((TITLE, f"<project {block}/>"),
                              ('"66 - 86 - 66 ft, five pours"', quoteattr(texts["name"])))
        printed = text_of(self.report(project))
        cli("export", project, "-o", self.folder / "out.xlsx")
        cells = [cell for sheet in openpyxl.load_workbook(self.folder / "out.xlsx")
                 for row in sheet for cell in row]
        for text in texts.values():
            self.assertIn(text, printed)
        self.assertIn(texts["title"], [cell.value for cell in cells])
        self.assertNotIn("f", {cell.data_type for cell in cells})

    def test_long_title_wraps(self):
        words = [f"word{number:05}" for number in range(20)]
        pdf = self.report(self.edited((TITLE, f'<project title="{" ".join(words)}."/>')))
        self.assert_words_are_on_the_paper(pdf)
        for page in text_of(pdf).split("\f")[:2]:
            self.assertEqual([word for word in words if word not in page], [])

    def test_paper_logo_and_omitted_chapter(self):
        pdf = self.report(EVERY_FIELD)
        self.assertIn("(A4)", run("pdfinfo", pdf).stdout)
        self.assertRegex(run("pdfimages", "-list", pdf).stdout, r"image +8 +4 ")
        text = text_of(pdf)
        self.assertNotRegex(text, "Slip of the Splices +[0-9]")
        self.assertIn("The verdict and the summary still answer for every check", " ".join(text.split()))
        self.assertRegex(text, "(?i)splice")

    def test_plan_note_follows_the_inputs(self):
        note = " ".join(text_of(self.report(EVERY_FIELD)).split("Construction loading:")[1].split())
        for figure in ("5000 lb", "16 psf", "75 mph", "30'-0\""):
            self.assertIn(figure, note)


class Workbook(Case):
    def test_holds_every_check_and_table(self):
        self.assertEqual(cli("export", THREE_SPAN, "-o", self.folder / "out.xlsx").returncode, 1)
        rows = [row for sheet in openpyxl.load_workbook(self.folder / "out.xlsx")
                for row in sheet.values]
        numbers = {f"{cell:.5g}" for row in rows for cell in row if isinstance(cell, (int, float))}
        item = results_of(THREE_SPAN)["items"][0]
        wanted = [check.get("ratio") for check in item["checks"].values()]
        wanted += [cell for table in item["tables"].values() for row in table["rows"] for cell in row]
        missing = [cell for cell in wanted if isinstance(cell, float) and f"{cell:.5g}" not in numbers]
        self.assertEqual(missing, [])
        self.assertTrue(any("(kip-ft)" in str(cell) for row in rows for cell in row))

    def export(self, project):
        cli("export", project, "-o", self.folder / "out.xlsx")
        return openpyxl.load_workbook(self.folder / "out.xlsx")

    def test_inputs_name_their_parts(self):
        def inputs(project):
            cli("export", project, "-o", self.folder / "out.xlsx")
            return [row[1:7] for row in openpyxl.load_workbook(self.folder / "out.xlsx")["Inputs"].values]
        phased = inputs(EXAMPLES / "phased.spanwise")
        self.assertIn(("Bay", 3, "Spacing", "7 ft", 7, "ft"), phased)
        self.assertIn(("Edge", "Right", "Screed rail", "On the girder", None, None), phased)
        self.assertFalse({"On girder", "Struts", "Girders"} & {row[2] for row in inputs(THREE_SPAN)})

    def rows_by_key(self, sheet):
        headings, *rows = list(sheet.rows)[1:]
        rows = [dict(zip((cell.value for cell in headings), row)) for row in rows]
        return {row["Key"].value: row for row in reversed(rows)}

    def test_says_what_is_not_checked(self):
        item, book = results_of(BRACED)["items"][0], self.export(BRACED)
        self.assertEqual(book["Summary"]["D1"].value, f"Passes; {count_open(item)}")
        checks = self.rows_by_key(book["Summary"])
        for name, check in item["checks"].items():
            self.assertEqual(checks[name]["Verdict"].value == "Not checked", check.get("checked") is False)
        self.assertNotEqual(checks["in-service"]["Verdict"].fill.fgColor.rgb,
                            checks["exterior.shear"]["Verdict"].fill.fgColor.rgb)
        gaps = self.rows_by_key(book["Not checked"])
        self.assertEqual({key: row["Reason"].value for key, row in gaps.items()},
                         {key: gap["reason"] for key, gap in item["gaps"].items()})
        labels = {"pass": "Pass", "not-applicable": "N/A", "not-checked": "Not checked"}
        self.assertEqual({key: row["Outcome"].value for key, row in self.rows_by_key(book["Coverage"]).items()
                          if row["Outcome"].value},
                         {key: labels[entry["outcome"]] for key, entry in item["coverage"].items()})

    def test_notes_stay_strings_and_unconfirmed_checks_are_marked(self):
        project = self.edited(mark("in-service", NOTE), source=EVERY_FIELD)
        book = self.export(project)
        for sheet in ("Summary", "Not checked"):
            row = self.rows_by_key(book[sheet])["in-service"]
            note = row["Engineer’s note"]
            self.assertEqual(row["Verdict"].value, "Checked elsewhere")
            self.assertEqual((note.value, note.data_type), (NOTE, "s"))
        checks = self.rows_by_key(book["Summary"])
        for name, check in results_of(project)["items"][0]["checks"].items():
            self.assertEqual(checks[name]["Unconfirmed"].value, check.get("unconfirmed"))


class TextSummary(Case):
    def test_names_each_gap_and_the_scope(self):
        item, text = results_of(BRACED)["items"][0], cli("check", BRACED).stdout
        self.assertEqual(text.splitlines()[0], f"{BRACED}: {item['name']}: Passes; {count_open(item)}")
        for name, gap in item["gaps"].items():
            self.assertRegex(text, rf"NOT CHECKED \[{name}\] .*\n +{re.escape(gap['reason'])}")
        self.assertIn("<checked-elsewhere what=", text)
        self.assertIn(item["scope"], text)

    def test_a_note_keeps_to_one_line(self):
        text = cli("check", self.edited(mark("in-service", NOTE + "\nPASS"), source=BRACED)).stdout
        self.assertIn("CHECKED ELSEWHERE [in-service]", text)
        self.assertIn(f"Engineer’s note: {NOTE} PASS\n", text)


if __name__ == "__main__":
    main()
