"""Both programs in a made-up language, whose every vowel has an accent and whose messages are longer.
A plain word in their output has been missed."""
import ast
import json
import os
import re
from xml.etree import ElementTree

import openpyxl

from support.driver import Program, until, walk
from support.harness import EVERY_FIELD, TESTS, Case, cli, main, results_of, run

ACCENTS = str.maketrans("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ")
KEPT = r"(%[-+ #0-9.*$]*(?:l|ll|z)?[a-zA-Z%]|<[^<>]*>|&\w+;|Spanwise)"
TYPED = r' (?:title|firm|name|id)="(.*?)"'

# Units, and the names of the program, of publications and of a usual fatigue detail.
SAME_IN_ANY_LANGUAGE = set("""kip ksi psi psf pcf plf klf ksf mph deg rad spanwise
    app fig mast journal temporary works wind guide studs""".split())
FROM_GTK = "close maximize minimize the window none shift ctrl"


def pseudo(message):
    """A fifth longer, and a third for the short messages of buttons and labels."""
    parts = re.split(KEPT, message)
    text = "".join(part if i % 2 else part.translate(ACCENTS) for i, part in enumerate(parts))
    spare = iter(range(len(message) // (3 if len(message) < 12 else 5)))
    return re.sub("[áéíóú]", lambda vowel: vowel[0] * (1 if next(spare, None) is None else 2), text)


def write_catalog(folder):
    template = (TESTS.parent / "po" / "spanwise.pot").read_text(encoding="utf-8")
    entries = ['msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n']
    for entry in template.split("\n\n")[1:]:
        ids = re.findall(r'^msgid(?:_plural)? ((?:".*"\n)+)', entry, re.MULTILINE)
        texts = [json.dumps(pseudo(ast.literal_eval(f"({each})")), ensure_ascii=False) for each in ids]
        entries.append(entry[:entry.index("\nmsgstr") + 1] + "".join(
            f"msgstr{f'[{i}]' if len(texts) > 1 else ''} {text}\n" for i, text in enumerate(texts)))
    catalog = folder / "xx" / "LC_MESSAGES" / "spanwise.mo"
    catalog.parent.mkdir(parents=True)
    done = run("msgfmt", "--check-format", "-o", catalog, "-", input="\n".join(entries))
    assert done.returncode == 0, done.stderr


def words_in(text):
    return set(re.findall(r"[^\W\d_]+", text))


def never_translated():
    """The articles that the results cite, and the names of their gaps."""
    words = []
    for item in results_of(EVERY_FIELD)["items"]:
        words += [*item["gaps"], *(gap.get("article") or "" for gap in item["gaps"].values()),
                  *(check.get("unconfirmed") or "" for check in item["checks"].values())]
    return " ".join(words)


class Translation(Case):
    def setUp(self):
        super().setUp()
        write_catalog(self.folder)
        run("localedef", "-i", "en_US", "-f", "UTF-8", self.folder / "en_US.UTF-8")
        self.language = {"LOCPATH": str(self.folder), "LC_ALL": "en_US.UTF-8", "LANGUAGE": "xx",
                         "TEXTDOMAINDIR": str(self.folder)}
        self.environment = dict(os.environ, **self.language)

    def assert_nothing_is_missed(self, text, *allowed):
        typed = " ".join(re.findall(TYPED, EVERY_FIELD.read_text()))
        known = SAME_IN_ANY_LANGUAGE | words_in(" ".join([typed, *allowed]).lower())
        self.assertRegex(text, "[áéíóú]")
        missed = {word for word in words_in(text) if re.fullmatch("[A-Za-z][a-z]{2,}", word)
                  and re.search("[aeiouy]", word.lower()) and word.lower() not in known}
        self.assertEqual({word: re.search(f".{{0,30}}{word}.{{0,30}}", text)[0] for word in missed}, {})

    def test_command_line(self):
        self.assert_nothing_is_missed(cli("check", EVERY_FIELD.name, env=self.environment,
                                          cwd=EVERY_FIELD.parent).stdout, EVERY_FIELD.name,
                                      never_translated(), "checked-elsewhere what note")
        self.assert_nothing_is_missed(cli("check", env=self.environment).stderr)
        bad = self.edited(('thickness="8 in"', 'thickness="8 ft"'), ("66 ft", "66"))
        self.assert_nothing_is_missed(cli("check", bad, env=self.environment).stderr,
                                      str(bad), "deck thickness span length")

    def test_json_keeps_its_keys_and_verdicts(self):
        def verdicts(**options):
            items = json.loads(cli("check", "--json", EVERY_FIELD, **options).stdout)["items"]
            return [(list(item["values"]), list(item["gaps"]), item["coverage"], item["complete"],
                     {name: (check["status"], check.get("ratio"), check["where"])
                      for name, check in item["checks"].items()}, item["tables"]) for item in items]
        self.assertEqual(verdicts(env=self.environment), verdicts())

    def test_package(self):
        pdf = self.folder / "out.pdf"
        cli("report", EVERY_FIELD, "-o", pdf, env=self.environment)
        sheets = ElementTree.fromstring(run("pdftohtml", "-xml", "-i", "-stdout", pdf).stdout)
        equations = {font.get("id") for font in sheets.iter("fontspec") if "Serif" in font.get("family")}
        self.assert_nothing_is_missed("\n".join(
            "".join(text.itertext()) for text in sheets.iter("text") if text.get("font") not in equations),
            never_translated())
        self.assert_words_are_on_the_paper(pdf)

    def test_workbook(self):
        path = self.folder / "out.xlsx"
        cli("export", EVERY_FIELD, "-o", path, env=self.environment)
        items = results_of(EVERY_FIELD)["items"]
        as_in_json = {name for item in items for name in [*item["checks"], *item["values"]]}
        as_in_json |= {value["value"] for item in items for value in item["values"].values()}
        untranslated = {pseudo(heading) for heading in ("Key", "Article", "As typed")}
        self.assert_nothing_is_missed("\n".join(
            cell for sheet in openpyxl.load_workbook(path) for column in zip(*sheet.values)
            if column[1] not in untranslated
            for cell in column if isinstance(cell, str) and cell not in as_in_json), never_translated())

    def start(self, *arguments):
        app = Program(self.folder, *arguments, **self.language)
        self.addCleanup(app.log.close)
        self.addCleanup(app.kill)
        return app

    def text_after(self, app, key, before):
        """What the window's labels, buttons and tips say, once a key has changed it."""
        def read():
            text = "\n".join(f"{node.name}\n{node.description}" for node in walk(app.root))
            return text != before and text
        app.keys(key)
        return until(read, f"{key} to act")

    def test_window(self):
        examples = TESTS.parent / "resources" / "examples"
        titles = [name for path in examples.iterdir() for name in re.findall(TYPED, path.read_text())]
        visits = {examples / "in-service.spanwise": [f"alt+{page % 10}" for page in range(1, 11)]}
        visits.update({examples / f"{item['kind']}.spanwise": ["alt+1"]
                       for item in results_of(EVERY_FIELD)["items"] if item["kind"] != "steel-bridge"})
        texts = [""]
        for path, keys in [(None, ["Tab", "F10"]), (None, ["ctrl+n"]), *visits.items()]:
            app = self.start(*[path] if path else [])
            for key in keys:
                texts.append(self.text_after(app, key, texts[-1]))
            app.kill()
        self.assert_nothing_is_missed("\n".join(texts), *titles, *map(str, visits), FROM_GTK, "studs")

    def test_every_page_still_fits_the_screen(self):
        done = run(os.environ["SPANWISE_TEST_APP"], "-p", "/app/every-page",
                   env=dict(self.environment, GTK_A11Y="none"))
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)


if __name__ == "__main__":
    main()
