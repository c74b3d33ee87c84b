"""The command line as a script sees it: exit statuses, messages, JSON keys and written files."""
import filecmp
import math
import os
import pty
import re
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

from support.harness import CASES, EVERY_FIELD, EXAMPLES, TESTS, THREE_SPAN, Case, cli, main, results_of, run

FUNCTIONS = {name: getattr(math, name) for name in "sqrt exp sin cos tan atan pi".split()}
FUNCTIONS.update(ln=math.log, min=min, max=max, abs=abs)


def key_paths(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}/{key}"
            yield from key_paths(inner, f"{path}/{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from key_paths(inner, path)


def released_keys(results):
    """The keys that give results their shape, and the names of each kind's results."""
    for path in key_paths(results):
        yield re.sub(r"^(/items/(?:checks|values|tables))/[^/]+", r"\1/*", path)
    for item in results["items"]:
        for group in ("checks", "values"):
            yield from (f"{item['kind']} {group} {name}" for name in item[group])
        for name, table in item["tables"].items():
            yield " ".join([item["kind"], "tables", name])
            yield from (f"{item['kind']} tables {name} {column}" for column in table["columns"])


class Progress(Case):
    def check_slowly(self, stderr):
        """Holds the program still in the middle of its calculation, whatever the machine's speed."""
        command = [os.environ["SPANWISE_CLI"], "check", CASES / "three-span.spanwise"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr) as program:
            while len(list(Path(f"/proc/{program.pid}/task").iterdir())) < 2:
                self.assertIsNone(program.poll())
            program.send_signal(signal.SIGSTOP)
            time.sleep(1.2)
            program.send_signal(signal.SIGCONT)
            return program.communicate()

    def shown_by(self, job):
        """What the job gives, and what it writes to a terminal."""
        screen, terminal = pty.openpty()
        with open(screen, "rb", buffering=0) as reader, open(terminal, "wb", buffering=0) as writer:
            outcome = job(writer)
            writer.write(b"$")
            shown = b""
            while not shown.endswith(b"$"):
                shown += reader.read(4096)
        return outcome, shown[:-1].decode()

    def test_shows_on_a_terminal_alone_and_is_erased(self):
        (beside_meter, _), shown = self.shown_by(self.check_slowly)
        self.assertRegex(shown, r"\A(\rCalculating, [ \d]{2}\d %)+\r {18}\r\Z")
        self.assertEqual(self.check_slowly(subprocess.PIPE), (beside_meter, b""))

    def test_shows_nothing_in_the_first_second(self):
        command = [os.environ["SPANWISE_CLI"], "check", EXAMPLES / "composite-section.spanwise"]
        start = time.monotonic()
        _, shown = self.shown_by(
            lambda terminal: subprocess.run(command, stdout=subprocess.PIPE, stderr=terminal, check=False))
        self.assertTrue(shown == "" or time.monotonic() - start >= 1, shown)


class Check(Case):
    def test_exit_statuses(self):
        braced = CASES / "three-span-braced.spanwise"
        self.assertEqual(cli("check", braced).returncode, 0)
        self.assertEqual(cli("check", braced, THREE_SPAN).returncode, 1)
        self.assertEqual(cli("check", THREE_SPAN, self.folder / "none").returncode, 2)

    def test_strict(self):
        braced = CASES / "three-span-braced.spanwise"
        results = results_of(braced)
        self.assertEqual((results["status"], results["complete"]), ("pass", False))
        self.assertEqual(cli("check", "--strict", braced).returncode, 1)
        self.assertEqual(cli("report", "--strict", braced, "-o", self.folder / "a.pdf").returncode, 1)
        slip = results["items"][0]["checks"]["exterior.splice-slip"]
        self.assertEqual((slip["status"], slip["checked"], slip["gap"]), ("not-applicable", False, "splices"))

        marks = "".join(f'<checked-elsewhere what="{name}" note="Sheet 4"/>'
                        for name in results["items"][0]["gaps"])
        marked = self.edited(("</steel-bridge>", marks + "</steel-bridge>"), source=braced)
        self.assertEqual(cli("check", "--strict", marked).returncode, 0)
        slip = results_of(marked)["items"][0]["checks"]["exterior.splice-slip"]
        self.assertEqual((slip["checked"], slip["checked-elsewhere"]), (True, "Sheet 4"))

    def test_an_empty_project_is_no_pass(self):
        empty = self.folder / "empty.spanwise"
        empty.write_text('<spanwise format="1"/>')
        self.assertEqual(results_of(empty),
                         {"format": 1, "status": "not-applicable", "complete": False, "items": []})
        self.assertEqual((cli("check", empty).returncode, cli("check", "--strict", empty).returncode), (0, 1))

    def test_summary_names_the_failure(self):
        self.assertRegex(cli("check", THREE_SPAN).stdout, r"(?i)fail.*coping|coping.*fail")

    def test_bad_usage(self):
        for words in ([], ["chek", THREE_SPAN], ["check"], ["report", THREE_SPAN],
                      ["convert", "--strict", THREE_SPAN, "-o", self.folder / "a"],
                      ["check", "--jsno", THREE_SPAN], ["check", "--json", THREE_SPAN, THREE_SPAN]):
            done = cli(*words)
            self.assertEqual((done.returncode, done.stdout), (2, ""), words)
            self.assertIn("spanwise-cli", done.stderr)

    def test_bad_input_names_file_and_line(self):
        path = self.edited(('thickness="8 in"', 'thickness="8 ft"'))
        done = cli("check", "--json", path)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertTrue(done.stderr.startswith(f"{path}:14: "), done.stderr)

    def test_unstable_panel_fails_with_a_reason(self):
        done = cli("check", "--json", "--steps", CASES / "long-panels.spanwise")
        self.assertNotRegex(done.stdout, r"(?i)\b(nan|inf|infinity)\b")
        item = results_of(CASES / "long-panels.spanwise")["items"][-1]
        check = item["checks"]["exterior.compression-buckling"]
        self.assertEqual((check["status"], check["ratio"], item["status"]), ("fail", None, "fail"))
        self.assertTrue(check["reason"])

    def test_steps_evaluate_in_python(self):
        slow = {CASES / "ten-span.spanwise"}  # test-cases.c evaluates its steps
        steps = [step for path in sorted({EVERY_FIELD, *CASES.glob("*.spanwise")} - slow)
                 for item in results_of(path, "--steps")["items"]
                 for check in item["checks"].values() for step in check.get("steps", [])]
        self.assertGreater(len(steps), 2000)
        for step in steps:
            if "source" not in step:
                value = eval(step["substituted"].replace("^", "**"), {"__builtins__": {}}, FUNCTIONS)
                self.assertTrue(math.isclose(value, step["value"], rel_tol=0.005, abs_tol=1e-9), step)

    def test_released_keys_remain(self):
        released = (TESTS / "released" / "json-keys.txt").read_text().splitlines()
        present = set(released_keys(results_of(EVERY_FIELD, "--steps")))
        self.assertEqual([key for key in released if key not in present], [])

    def test_the_manual_lists_every_article_cited(self):
        article = r"[ACD]?\d+A?(?:\.\d+)+"
        listed = set(re.findall(article, (TESTS.parent / "docs" / "provisions.md").read_text()))
        cited = {found for source in (TESTS.parent / "src").rglob("*.c")
                 for found in re.findall(f'"(?:LRFD|MBE) ({article})', source.read_text())}
        self.assertGreater(len(cited), 100)
        self.assertEqual([each for each in sorted(cited) if not any(
            f"{name}.".startswith(f"{other}.") for name in (each, each.lstrip("C")) for other in listed)], [])

    def test_does_not_link_gtk(self):
        libraries = run("ldd", os.environ["SPANWISE_CLI"]).stdout
        self.assertIn("libcairo", libraries)
        self.assertNotIn("libgtk", libraries)


class Writing(Case):
    def test_convert_keeps_results(self):
        saved = self.folder / "saved.spanwise"
        self.assertEqual(cli("convert", THREE_SPAN, "-o", saved).returncode, 0)
        self.assertEqual(results_of(saved), results_of(THREE_SPAN))

    def test_fix(self):
        fixed = self.folder / "fixed.spanwise"
        done = cli("fix", THREE_SPAN, "-o", fixed)
        self.assertEqual((done.returncode, cli("check", fixed).returncode), (0, 0))
        self.assertIn(fixed.read_text().count('temporary="true"'), range(1, 8))
        cracking = self.folder / "cracking.spanwise"  # only its deck's tension fails
        cracking.write_text((CASES / "plate-girder.spanwise").read_text().replace(
            "</steel-bridge>", '<limits coping-drop="1 in"/></steel-bridge>'))
        done = cli("fix", cracking, "-o", fixed)
        self.assertEqual((done.returncode, cli("check", fixed).returncode), (1, 1))
        self.assertIn("braces cannot make this pass", done.stdout)
        self.assertNotIn("temporary", fixed.read_text())

    def test_decimal_comma_locale_changes_no_byte(self):
        run("localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8")
        german = dict(os.environ, LOCPATH=str(self.folder), LC_ALL="de_DE.UTF-8")
        self.assertEqual(run("/usr/bin/printf", "%.1f", "1", env=german).stdout, "1,0")
        for command in ("convert", "report", "export"):
            cli(command, EVERY_FIELD, "-o", self.folder / "plain")
            cli(command, EVERY_FIELD, "-o", self.folder / "german", env=german)
            self.assertTrue(filecmp.cmp(self.folder / "plain", self.folder / "german", False), command)
        self.assertEqual(cli("check", "--json", EVERY_FIELD, env=german).stdout,
                         cli("check", "--json", EVERY_FIELD).stdout)

    def write_over_old_file(self, command, when_too_large):
        """A limit on the size of a file stands in for a disk that fills up."""
        def limit():
            signal.signal(signal.SIGXFSZ, when_too_large)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (600, 600))
        old = self.folder / "old"
        old.write_text("earlier work")
        done = cli(command, THREE_SPAN, "-o", old, preexec_fn=limit, restore_signals=False)
        self.assertEqual(old.read_text(), "earlier work")
        return done

    def test_full_disk_leaves_the_old_file(self):
        for command in ("convert", "report", "export"):
            done = self.write_over_old_file(command, signal.SIG_IGN)
            self.assertEqual(done.returncode, 2, command)
            self.assertRegex(done.stderr, "cannot be written|space for temporary files")
            self.assertEqual([path.name for path in self.folder.iterdir()], ["old"])

    def test_being_killed_in_mid_save_leaves_the_old_file(self):
        done = self.write_over_old_file("convert", signal.SIG_DFL)
        self.assertEqual(done.returncode, -signal.SIGXFSZ)

    def test_read_only_folder(self):
        """Root may write anywhere, so it runs a copy of the program as an ordinary user."""
        program = shutil.copy(os.environ["SPANWISE_CLI"], self.folder)
        project = shutil.copy(THREE_SPAN, self.folder)
        old = self.folder / "old.pdf"
        old.write_text("earlier work")
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        done = run(program, "report", project, "-o", old, user=65534 if os.geteuid() == 0 else None)
        self.assertEqual(done.returncode, 2)
        self.assertIn("Permission denied", done.stderr)
        self.assertEqual(old.read_text(), "earlier work")

    def test_full_standard_output_is_an_error(self):
        with open("/dev/full", "w") as full:
            status = subprocess.call([os.environ["SPANWISE_CLI"], "check", "--json", THREE_SPAN],
                                     stdout=full, stderr=subprocess.DEVNULL)
        self.assertEqual(status, 2)

    def test_report_never_replaces_the_project(self):
        path = self.edited()
        self.assertEqual(cli("report", path, "-o", path).returncode, 2)
        self.assertEqual(path.read_text(), THREE_SPAN.read_text())


if __name__ == "__main__":
    main()
