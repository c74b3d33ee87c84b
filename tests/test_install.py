"""The installed programs, with the sources that they were built from gone."""
import os
import shutil
import tarfile
from unittest import mock
from urllib.parse import unquote, urlparse
from xml.etree import ElementTree

from support.driver import Program
from support.harness import TESTS, Case, main, run, text_of

ID = "io.github.spanwise.Spanwise"
QUICK = "--buildtype=plain"


class Install(Case):
    def must(self, *command, **options):
        done = run(*command, **options)
        self.assertEqual(done.returncode, 0, f"{command}:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
        return done.stdout

    def repository(self):
        """The sources as they are now, committed; they may have come without their history."""
        folder = self.folder / "repository"
        shutil.copytree(TESTS.parent, folder, ignore=lambda where, names: [
            name for name in names if name == ".git" or os.path.exists(f"{where}/{name}/build.ninja")])
        for command in (["init"], ["add", "."], ["commit", "-m", "Sources"]):
            self.must("git", "-c", "user.name=Test", "-c", "user.email=test@example.org",
                      "-c", "commit.gpgsign=false", *command, cwd=folder)
        return folder

    def install(self, source):
        prefix = self.folder / "any prefix"
        self.must("meson", "setup", source / "build", source, QUICK, f"--prefix={prefix}")
        self.must("meson", "install", "-C", source / "build")
        return prefix

    def assert_does_the_main_job(self, prefix):
        example, pdf = prefix / "share/doc/spanwise/examples/three-span.spanwise", self.folder / "out.pdf"
        self.assertEqual(run(prefix / "bin/spanwise-cli", "report", example, "-o", pdf).returncode, 1)
        self.assertIn("Exterior Girder Rotation", text_of(pdf))
        with mock.patch.dict(os.environ, SPANWISE=str(prefix / "bin/spanwise")):
            app = Program(self.folder, "--example=three-span")
        try:
            self.assertIn("Coping drop", app.verdict())
            app.keys("F1")
            app.find("A continuous unit of straight I-girders", "label")
        finally:
            app.kill()
            app.log.close()

    def assert_belongs_to_the_desktop(self, prefix):
        share = prefix / "share"
        for name in (f"applications/{ID}.desktop", f"icons/hicolor/scalable/apps/{ID}.svg",
                     "glib-2.0/schemas/gschemas.compiled"):
            self.assertTrue((share / name).is_file(), name)
        images = list(ElementTree.parse(share / f"metainfo/{ID}.metainfo.xml").iter("image"))
        self.assertTrue(images and all(os.path.isfile(unquote(urlparse(each.text).path)) for each in images))
        self.assertIn("application/x-spanwise+xml:*.spanwise", (share / "mime/globs2").read_text())
        self.assertIn("application/x-spanwise+xml", (share / f"applications/{ID}.desktop").read_text())
        for program in ("spanwise", "spanwise-cli"):
            self.assertRegex(self.must(prefix / "bin" / program, "--version"), rf"^{program} \d+\.\d+\.\d+\n")
            page = (share / f"man/man1/{program}.1").read_text().replace("\\-", "-")
            for word in self.must(prefix / "bin" / program, "--help").split():
                if word.startswith("--") and not word.startswith("--help-"):
                    self.assertIn(word.partition("=")[0].strip(":"), page)

    def unpack_archive(self, clone):
        self.must("meson", "setup", clone / "build", clone, QUICK)
        self.must("meson", "dist", "-C", clone / "build", "--no-tests")
        with tarfile.open(next(clone.glob("build/meson-dist/*.tar.xz"))) as archive:
            archive.extractall(self.folder / "sources")
        return next((self.folder / "sources").iterdir())

    def test_from_an_archive_and_as_a_debian_package(self):
        """The archive has exactly the files of a clone, so one build stands for both."""
        repository, clone, unpacked = self.repository(), self.folder / "clone", self.folder / "unpacked"
        self.must("git", "clone", repository.as_uri(), clone)
        sources = self.unpack_archive(clone)
        self.must("diff", "--recursive", "--exclude=.git", "--exclude=build", clone, sources)
        prefix = self.install(sources)
        package = sources / self.must(sources / "build-aux/deb", "build").strip()
        self.assertIn("libgtk-4-1", self.must("dpkg-deb", "--field", package, "Depends"))
        self.must("apt-get", "install", "--simulate", package)
        self.must("dpkg-deb", "--extract", package, unpacked)
        for folder in (repository, clone, sources):
            shutil.rmtree(folder)
        self.assert_does_the_main_job(prefix)
        self.assert_belongs_to_the_desktop(prefix)
        self.assert_does_the_main_job(unpacked / "usr")


if __name__ == "__main__":
    main()
