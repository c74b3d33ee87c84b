"""The real window, worked as a user works it."""
import re

from support.driver import Program, extents, until, walk, xdotool
from support.harness import CASES, THREE_SPAN, Case, main, results_of, run, text_of

PAGES = ["Cross-section", "Girder", "Framing", "Bracket", "Pours", "Diagrams", "Rotation",
         "In Service", "Checks", "Report"]
BRACED = CASES / "three-span-braced.spanwise"


def drop_in(verdict):
    return float(re.search(r"Coping drop, ([\d.]+) >", verdict)[1])


def ratios_of(path):
    """Of the line girders, which are the same whatever the cross-frames are."""
    return {name: check.get("ratio") for name, check in results_of(path)["items"][0]["checks"].items()
            if name.startswith(("interior.", "exterior."))}


def unchecked_in(verdict):
    found = re.search(r"(\d+) things? not checked", verdict)
    return int(found[1]) if found else 0


class Window(Case):
    def start(self, *arguments, **environment):
        program = Program(self.folder, *arguments, **environment)
        self.addCleanup(program.log.close)
        self.addCleanup(lambda: self.assertEqual(program.warnings(), []))
        self.addCleanup(program.kill)
        return program

    def test_the_main_job(self):
        app = self.start("--example=three-span")
        before = app.verdict()
        app.enter("Deck: Overhang", "2-6")
        self.assertGreater(drop_in(app.verdict(other_than=before)), drop_in(before))
        saved, pdf = self.folder / "mine.spanwise", self.folder / "mine.pdf"
        app.keys("ctrl+s")
        app.choose_file("Save Project", self.folder / "mine")
        until(saved.exists, "the project")
        drop = results_of(saved)["items"][0]["checks"]["exterior.coping-drop"]["demand"]
        self.assertAlmostEqual(drop_in(app.verdict()), drop, delta=0.005)
        app.click("Export PDF", "push button")
        app.choose_file("Export PDF", pdf)
        toast = app.find("Exported mine.pdf", "label").parent
        self.assertIn("Fail", " ".join(node.name for node in walk(toast)))
        self.assertEqual(run("qpdf", "--check", pdf).returncode, 0)
        self.assertIn("2'-6\"", text_of(pdf))
        app.keys("ctrl+q")
        self.assertEqual(app.process.wait(30), 0, app.output())

    def test_three_span_from_new(self):
        app = self.start()
        app.click("New Bridge", "push button")
        app.focus("^New Bridge$")
        app.type("66, 86, 66\t4\t8-3\n")
        app.focus("Untitled")
        for field, text in (("Overhang", "1'-10 1/2\""), ("Haunch", "1.37"),
                            ("Added overhang depth", "2.01"), ("Fillet thickness", "1.87")):
            app.enter(f"Deck: {field}", text)
        app.page("Girder")
        self.paste(app, 1, "48\tW36x135\n84\tW36x194\n134\tW36x135\n170\tW36x194\n218\tW36x135")
        app.expect("Segment 5: Ends at", "218 ft")
        app.page("Framing")
        self.paste(app, 0, "At (ft)\n" + "\n".join(
            "20.5 41 53.5 78.5 98.75 119.25 139.5 164.5 177 197.5".split()))
        app.expect("Diaphragm 1: At", "20.5 ft")
        app.enter("Skew: Skew", "10")
        app.page("Pours")
        app.enter("Pour 1: To", "48")
        app.enter("Pour 2: From", "84")
        app.enter("Pour 2: To", "134")
        app.enter("Pour 3: From", "170")
        app.click("Move the row up", "push button")
        app.expect("Pour 2: From", "170 ft")
        saved = self.folder / "new.spanwise"
        app.keys("ctrl+s")
        app.choose_file("Save Project", saved)
        until(saved.exists, "the project")
        self.assertEqual(ratios_of(saved), ratios_of(THREE_SPAN))

    def test_new_takes_a_skew(self):
        app = self.start()
        app.click("New Bridge", "push button")
        app.focus("^New Bridge$")
        app.type("60\t4\t8\t30\n")
        app.focus("Untitled")
        app.page("Framing")
        app.expect("Skew: Skew", "30 deg")
        app.expect("Skew: Lateral stress", "10 ksi")

    def paste(self, app, which_list, rows):
        app.put_on_clipboard(rows)
        buttons = until(lambda: [node for node in walk(app.root) if node.getRoleName() == "push button"
                                 and node.name.startswith("Replace the rows")], "Paste")
        buttons[which_list].queryAction().doAction(0)

    def test_drag_a_diaphragm_undo_and_redo(self):
        app = self.start(THREE_SPAN)
        before = app.verdict()
        app.page("Framing")
        app.drag(*app.find_spot("Diaphragm 1:", (0.1, 0.32), (4, 0)), 18)
        moved = until(lambda: (text := app.value("Diaphragm 1: At")) != "20.5 ft" and text, "a move")
        self.assertTrue(24 < float(moved.split()[0]) < 29, moved)
        self.assertGreater(drop_in(app.verdict(other_than=before)), drop_in(before))
        app.keys("ctrl+z")
        app.expect("Diaphragm 1: At", "20.5 ft")
        until(lambda: app.verdict() == before, "the first verdict")
        app.keys("ctrl+shift+z")
        app.expect("Diaphragm 1: At", moved)

    def test_type_on_the_drawing(self):
        app = self.start(THREE_SPAN)
        app.page("Girder")
        app.find_spot("Segment 2: Ends at. Click", (0.31, 0.01), (0, 5))
        xdotool("click", 1)
        app.find("Length from 48'-0\"")
        app.type("30-6\n")
        app.expect("Segment 2: Ends at", "78.5 ft")

    def test_add_and_delete_a_diaphragm(self):
        app = self.start(THREE_SPAN)
        app.page("Framing")
        x, y = app.find_spot("Diaphragm 1:", (0.1, 0.32), (4, 0))
        app.point(x - 26, y)
        xdotool("click", "--repeat", 2, "--delay", 60, 1)
        app.expect("Diaphragm 1: At", "10.25 ft")
        app.find_spot("Diaphragm 1:", (0.07, 0.32), (4, 0))
        app.keys("Delete")
        app.expect("Diaphragm 1: At", "20.5 ft")

    def test_one_bay_and_one_frame_on_the_plan(self):
        path = self.edited()
        app = self.start(path)
        app.page("Framing")
        app.find_spot("Bay 3: Spacing", (0.93, 0.45), (0, 4))
        xdotool("click", 1)
        app.find("Set All Bays")
        app.type("7-6\n")
        x, y = app.find_spot("Diaphragm 1:", (0.1, 0.32), (4, 0))
        xdotool("keydown", "shift")
        app.drag(x, y, 18)
        xdotool("keyup", "shift")
        app.expect("Diaphragm 1: Bays", "2 3")
        app.expect("Diaphragm 2: Bays", "1")
        self.assertEqual(app.value("Diaphragm 1: At"), "20.5 ft")
        self.assertNotEqual(app.value("Diaphragm 2: At"), "20.5 ft")
        app.keys("ctrl+z", "ctrl+s")
        until(lambda: '<bay number="3" spacing="7\'-6&quot;"/>' in path.read_text(), "the bay")
        self.assertNotIn("bays=", path.read_text())

    def test_a_phase_from_the_forms(self):
        path = self.edited()
        app = self.start(path)
        app.page("Girder")
        app.click("Sections of: All girders")
        app.find("Girder 4", "menu item")
        app.keys(*["Down"] * 4, "Return")
        app.enter("Segment 6: Rolled shape", "W36x150")
        app.page("Framing")
        app.enter("Diaphragm 1: Bays", "7")
        app.find("Diaphragm 1: There is no bay 7", "label")
        app.enter("Diaphragm 1: Bays", "3")
        app.page("Cross-section")
        app.enter("Girders: Number of girders", "3")
        app.press("One edge differs")
        app.enter("Left edge: Overhang", "1-3")
        app.keys("ctrl+s")
        until(lambda: 'shape="W36x150" girders="3"' in path.read_text(), "the right-hand girder")
        self.assertIn('<edge side="left" overhang="1\'-3&quot;"/>', path.read_text())
        self.assertNotIn('at="20.5 ft"', path.read_text())

    def test_bad_typing_is_explained_and_stays_out(self):
        path = self.edited()
        app = self.start(path)
        before = app.verdict()
        app.enter("Deck: Slab thickness", "thick")
        app.find("This is not a number; write a length", "label")
        app.enter("Deck: Slab thickness", "8 ft")
        app.find("This is out of range", "label")
        self.assertEqual(app.verdict(), before)
        self.assertIsNone(app.search("•"))
        app.keys("ctrl+s")
        app.find("Correct the marked field")
        app.keys("Escape")
        app.expect("Deck: Slab thickness", "8 in")
        self.assertEqual(path.read_text(), THREE_SPAN.read_text())

    def test_recovery_after_a_crash(self):
        app = self.start(self.edited())
        app.enter("Deck: Overhang", "3")
        until(lambda: list(self.folder.glob("spanwise/drafts/*.draft")), "a draft")
        app.kill()
        app = self.start()
        app.press("Recover")
        app.expect("Deck: Overhang", "3 ft")
        app.find("edited bridge.spanwise", "label")

    def test_closing_asks_and_saves(self):
        path = self.edited()
        settings = {"GSETTINGS_BACKEND": "keyfile"}
        app = self.start(path, **settings)
        app.enter("Deck: Overhang", "3")
        app.keys("ctrl+w")
        app.press("Cancel")
        until(lambda: not app.search("Save Changes?"), "the question to go")
        app.focus("Spanwise$")
        xdotool("getwindowfocus", "windowsize", "--sync", 1180, 700)
        until(lambda: extents(app.root[0]).width <= 1180, "the new size")
        app.keys("ctrl+w")
        app.focus("^Save Changes")
        app.keys("Return")
        self.assertEqual(app.process.wait(30), 0, app.output())
        self.assertIn('overhang="3 ft"', path.read_text())
        self.assertEqual(list(self.folder.glob("spanwise/drafts/*")), [])
        app = self.start(**settings)
        self.assertIn("1180x700", xdotool("getwindowfocus", "getwindowgeometry"))
        app.click("edited bridge.spanwise", "label")
        app.expect("Deck: Overhang", "3 ft")

    def test_file_changed_on_disk(self):
        app = self.start(self.edited())
        app.verdict()
        self.edited(("1.875 ft", "2 ft"))
        app.find("Another program has changed this file")
        app.keys("ctrl+s")
        app.find("Overwrite the Changed File?")
        app.press("Cancel")
        app.press("Reload")
        app.expect("Deck: Overhang", "2 ft")

    def test_bad_values_open_marked(self):
        app = self.start(self.edited(('<span length="86 ft"', '<span length="86"')))
        app.find("No results until 1 input is corrected")
        app.click("Show", "push button")
        app.find("Span 2: The unit is missing", "label")
        app.type("86 ft\n")
        self.assertIn("Coping drop", app.verdict())

    def test_unknown_names_are_refused(self):
        app = self.start(self.edited(("skew=", "skwe=")))
        self.assertIn("“skew”", app.find("edited bridge.spanwise:8:", "label").name)

    def test_scrubber_is_shared_and_finds_the_worst(self):
        app = self.start(THREE_SPAN)
        app.page("Rotation")
        worst = app.find("Pour 1, machine at", "label").name
        app.find("Machine travel").queryValue().currentValue = 60
        app.page("Diagrams")
        app.find("Pour 2, machine at 182.0 ft", "label")
        app.press("Play")
        # Reading a window that is at play is slow, and may miss a whole pour.
        until(lambda: any(app.search(f"Pour {pour}, machine at", "label") for pour in (5, 4, 3)),
              "a later pour")
        app.press("Worst")
        app.page("Checks")
        app.press("Show the State")
        app.find("Drawing: Twist")
        app.find(worst, "label")

    def test_suggested_braces_are_one_undo_step(self):
        app = self.start(THREE_SPAN)
        before = app.verdict()
        app.press("Suggest Bracing")
        app.find("7 temporary braces", "label")
        self.assertIn("not checked", app.find("With the braces: Passes; ", "label").name)
        app.press("Add the Braces")
        app.find("Passes; ", "label")
        app.focus("Spanwise$")
        app.keys("ctrl+z")
        until(lambda: app.verdict() == before and not app.search("•"), "the first verdict")

    def test_buckling_check_leads_to_its_mode(self):
        app = self.start(CASES / "system-narrow.spanwise")
        app.page("Checks")
        app.click("Girder system: Elastic buckling", "list item")
        app.find("Girder system: Elastic buckling", "image")
        app.press("Show the State")
        app.find("Drawing: The girder system’s buckling mode")

    def choose_service_gap(self, app):
        """From the bar, which leads to the first gap, down the list to the girder in service."""
        gaps = results_of(BRACED)["items"][0]["gaps"]
        app.press("Show")
        app.click(next(iter(gaps.values()))["title"], "list item")
        app.keys(*["Down"] * list(gaps).index("in-service"))
        app.find(gaps["in-service"]["title"], "image")

    def test_a_gap_leads_to_its_switch(self):
        app = self.start(BRACED)
        before = app.verdict()
        self.assertRegex(before, r"^Passes; \d+ things? not checked\. ")
        app.find(before.split(".")[0], "image")
        self.choose_service_gap(app)
        app.press("Go to the Input")
        until(lambda: app.has_focus("Check in service", "check box"), "the switch")
        app.keys("space")
        self.assertIn("in service", app.verdict(other_than=before))
        app.keys("ctrl+z")
        until(lambda: app.verdict() == before, "the first verdict")

    def write_note(self, app, button, note):
        app.press(button)
        app.focus("^Checked Elsewhere$")
        app.keys("ctrl+a", "BackSpace", "Return")
        app.find("The note is empty", "label")
        app.type(note + "\n")
        app.find(f"Checked elsewhere: {note}", "label")
        app.focus("Spanwise$")

    def test_a_gap_is_marked_as_checked_elsewhere(self):
        path, note = self.edited(source=BRACED), '=1+1 <b>&amp; %s "E-4"'
        app = self.start(path)
        before = app.verdict()
        self.choose_service_gap(app)
        self.write_note(app, "Checked Elsewhere", note)
        marked = app.verdict(other_than=before)
        self.assertIn("1 thing checked elsewhere", marked)
        self.assertEqual(unchecked_in(marked), unchecked_in(before) - 1)
        self.write_note(app, "Edit the Note", "Binder 2")
        app.press("Unmark")
        until(lambda: app.verdict() == before, "the first verdict")
        app.keys("ctrl+z", "ctrl+z", "ctrl+s")
        until(lambda: "checked-elsewhere" in path.read_text(), "the file")
        self.assertEqual(results_of(path)["items"][0]["gaps"]["in-service"]["checked-elsewhere"], note)

    def test_a_bad_note_in_a_file_is_mended(self):
        app = self.start(self.edited(
            ("</steel-bridge>", '<checked-elsewhere what="in-service" note="?"/></steel-bridge>')))
        app.find("No results until 1 input is corrected")
        app.press("Show")
        app.find("“in-service” is marked as checked elsewhere. The note is empty", "label")
        self.write_note(app, "Edit the Note", "Binder 2")
        until(lambda: not app.search("“in-service” is marked"), "the mark to be accepted")

    def test_size_the_footing(self):
        app = self.start(CASES / "retaining-wall.spanwise")
        before = app.verdict()
        self.assertIn("Fails", before)
        width = app.value("Footing: Width")
        app.press("Size the Footing")
        self.assertNotIn("Fails", app.verdict(other_than=before))
        self.assertNotEqual(app.value("Footing: Width"), width)
        app.keys("ctrl+z")
        app.expect("Footing: Width", width)

    def test_a_bridge_makes_its_bracket(self):
        app = self.start(THREE_SPAN)
        app.verdict()
        app.page("Bracket")
        app.press("Check the Bracket Itself")
        app.expect("Geometry: Spacing", "4 ft")

    def test_print_to_a_file(self):
        settings = self.folder / "gtk-4.0" / "settings.ini"
        settings.parent.mkdir()
        settings.write_text("[Settings]\ngtk-print-backends=file\n")
        (self.folder / "user-dirs.dirs").write_text(f'XDG_DOCUMENTS_DIR="{self.folder}"\n')
        app = self.start("--example=overhang-bracket")
        app.verdict()
        app.keys("ctrl+p")
        app.focus("^Print$")
        app.click("Print to File")
        app.press("Print")
        until(lambda: list(self.folder.glob("*.pdf")), "the printed file")
        until(lambda: "Force in the hanger" in text_of(next(self.folder.glob("*.pdf"))), "its sheets")

    def test_f1_opens_the_manual_at_the_item(self):
        app = self.start("--example=glulam-deck")
        app.verdict()
        app.keys("F1")
        app.find("A simple span of glulam panels", "label")
        app.focus("^Spanwise Manual$")
        app.click("A first bridge", "list item")
        app.find("Lay it out", "label")
        app.keys("alt+Left")
        app.find("A simple span of glulam panels", "label")

    def test_every_control_has_a_name(self):
        app = self.start(THREE_SPAN)
        app.verdict()
        controls = {"push button", "toggle button", "text", "check box", "combo box", "slider",
                    "spin button"}
        for page in PAGES:
            app.page(page)
            for node in walk(app.root):
                if node.getRoleName() in controls and node.parent.getRoleName() not in controls:
                    self.assertNotRegex(node.name, r"^(Gtk|Adw|Sw|$)", f"{page}: {node}")


if __name__ == "__main__":
    main()
