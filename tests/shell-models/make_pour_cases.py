"""Writes the expected values of the cases with general framing and the finishing machine, from shell
models of their project files. It shares no code with the program, and takes about ten minutes."""
import sys
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import loads
from framing import Bridge
from pours import DEAD, Factors, Pours, strength

CASES = Path(__file__).resolve().parent.parent / "cases"
STEP = 120  # of the machine
ADVANCING, LEADING, COMPLETE = range(3)


class Case(NamedTuple):
    """Where Spanwise finds its largest amplified lateral stress, which a linear shell model cannot know.
    The pour, girder and panel count from 1, and the machine's position is in feet."""
    pour: int
    machine: float
    family: int
    combination: str
    girder: int
    panel: int
    flange: str


GOVERNING = {"shell-staggered": Case(1, 37.25, ADVANCING, "III", 4, 1, "bottom"),
             "shell-phase": Case(1, 27, COMPLETE, "V", 1, 2, "top"),
             "shell-pours": Case(1, 8.8, LEADING, "I", 4, 1, "top"),
             "shell-rolled": Case(1, 12.1, COMPLETE, "I", 1, 2, "top")}
# The machine's position and the combination under which Spanwise finds that a whole wet deck buckles first.
BUCKLING = {"shell-staggered": (100, "IV"), "shell-phase": (40, "I"), "shell-rolled": (35, "I")}
# A real web distorts, so a model of beams may be 3 % below the shells' buckling factor or 9 % above.
BUCKLING_TOLERANCE = "3%,9%"
# Each kind of result has a unit, and a tolerance as a share of its largest value in the bridge.
KINDS = {"deflection": ("in", 0.015), "twist": ("rad", 0.06), "top-stress": ("ksi", 0.04),
         "bottom-stress": ("ksi", 0.04), "top-lateral": ("ksi", 0.12), "bottom-lateral": ("ksi", 0.12),
         "vertical": ("kip", 0.01), "member": ("kip", 0.07), "beam": ("kip-ft", 0.07)}
# Of the reaction: what a bearing stiffener's shortening may put into an X frame, which beams leave out.
SQUASH = 0.025


def girder_cells(bridge, dead):
    """A shell's stress is a local one within a web's depth of an end or a change of section,
    which the edge of a hardened deck is too."""
    for girder in bridge.girders:
        tenths = [start + (end - start) * i / 10 for start, end in zip(girder.supports, girder.supports[1:])
                  for i in range(10)] + [girder.length]
        changes = bridge.changes(girder)
        for table, ats in ("girder", tenths), ("braces", bridge.braces(girder)):
            for at in ats:
                local = any(abs(at - change) < girder.section(at).depth for change in changes)
                for column, value in dead.read("section", girder, at).items():
                    if column in KINDS and not (local and KINDS[column][0] == "ksi") and (
                            table == "girder" or column.endswith("lateral")):
                        yield column, f"{table}.{girder.index + 1}/{column}", at, value, 0
        for at in girder.supports:
            vertical = dead.read("bearing", girder, at)["vertical"]
            yield "vertical", f"reactions.{girder.index + 1}/vertical", at, vertical, 0


def frame_cells(bridge, dead):
    for frame in sorted(bridge.frames):
        reactions = [dead.read("bearing", *end).get("vertical", 0)
                     for end in zip(bridge.girders[frame.bay:], frame.ats)]
        for column, force in dead.read("frame", frame).items():
            yield ("beam" if frame.kind == "beam" else "member", f"bay.{frame.bay + 1}/{column}",
                   frame.ats[0], force, SQUASH * max(reactions) * (frame.kind == "x"))


def dead_load_rows(pours):
    dead, kinds = pours.sum(pours.last, DEAD), defaultdict(list)
    for kind, *cell in [*girder_cells(pours.bridge, dead), *frame_cells(pours.bridge, dead)]:
        kinds[kind].append(cell)
    for kind, cells in kinds.items():
        (unit, share), peak = KINDS[kind], max(abs(value) for _, _, value, _ in cells)
        for name, at, value, more in cells:
            yield f"tables/system.{name}@{round(at / 12, 3):g}", value, unit, f"{share * peak + more:.3g}"


def coping_drops(pours, state):
    """Under wet concrete and under the machine."""
    bridge, total = pours.bridge, pours.sum(state, Factors(0, 1, 1, 1, 1))
    for index, edge in bridge.edges.items():
        girder = bridge.girders[index]
        start, front, machine = (girder.take(at, bridge.girders[0])
                                 for at in (bridge.pours[state.pour][0], state.front, state.machine))
        half = loads.MACHINE_LENGTH / 2
        for low, high in sorted((start, front)), (max(machine - half, 0), min(machine + half, girder.length)):
            for at in [low, high, *(at for at in pours.structures[0].stations[girder] if low < at < high)]:
                yield edge.outward * total.read("section", girder, at)["twist"] * edge.overhang


def thickness_gains(pours, state):
    """Over each girder, under a straight screed between the rails."""
    bridge, total = pours.bridge, pours.sum(state, Factors(concrete=1, live=1))
    moved = [total.read("section", girder, girder.take(state.machine, bridge.girders[0]))
             for girder in bridge.girders]
    (left_y, left), (right_y, right) = (
        (bridge.girders[index].y + arm, moved[index]["deflection"] - arm * moved[index]["twist"])
        for index, edge in bridge.edges.items() for arm in [edge.outward * loads.rail_arm(edge)])
    for girder, section in zip(bridge.girders, moved):
        yield left + (right - left) * (left_y - girder.y) / (left_y - right_y) - section["deflection"]


def twist_rows(pours, positions):
    """The drop and the thickness come of twist, and have its tolerance."""
    share = KINDS["twist"][1]
    drop = max(drop for position in positions for state in pours.states_at(*position)
               for drop in coping_drops(pours, state))
    yield "checks/system.coping-drop/demand", drop, "in", f"{share:.0%}"
    # The screed strikes the concrete off as it is placed.
    gains = [gain for position in positions for state in pours.states_at(*position)[:COMPLETE]
             for gain in thickness_gains(pours, state)]
    for name, value in ("loss", -min(gains)), ("gain", max(gains)):
        yield f"values/system.thickness-{name}", max(value, 0), "in", f"{share * max(map(abs, gains)):.3g}"


def panel_stresses(pours, total, girder, panel):
    """For each flange, its largest tension and its largest lateral stress."""
    start, end = pours.bridge.braces(girder)[panel:panel + 2]
    sections = [total.read("section", girder, at) for at in pours.structures[0].stations[girder]
                if start - 0.01 < at < end + 0.01]
    return {flange: (max(each[f"{flange}-stress"] for each in sections),
                     max(abs(each[f"{flange}-lateral"]) for each in sections))
            for flange in ("top", "bottom")}


def flange_tensions(pours, pour, total):
    """fbu and fl of LRFD 6.10.3.2.2 in each panel. A hardened deck relieves the top flange of fl."""
    bridge = pours.bridge
    for girder in bridge.girders:
        braces = [bridge.girders[0].take(at, girder) for at in bridge.braces(girder)]
        for panel, (start, end) in enumerate(zip(braces, braces[1:])):
            hardened = any(min(ends) < start + 0.01 and end - 0.01 < max(ends)
                           for ends in bridge.pours[:pour])
            for flange, (fbu, fl) in panel_stresses(pours, total, girder, panel).items():
                if fbu > 0:
                    yield fbu, 0 if hardened and flange == "top" else fl


def strength_rows(pours, positions):
    """The largest of every state and combination, wind included."""
    states = {state for position in positions for state in pours.states_at(*position)}
    totals = [(state.pour, pours.sum(state, factors)) for state in states for factors in strength()]
    fbu, fl = max((each for total in totals for each in flange_tensions(pours, *total)), key=sum)
    yield ("checks/system.tension-yield/demand", fbu + fl, "ksi",
           f"{KINDS['top-stress'][1] * fbu + KINDS['top-lateral'][1] * fl:.3g}")
    forces = [force for _, total in totals for frame in pours.bridge.frames if frame.kind != "beam"
              for force in total.read("frame", frame).values()]
    if forces:
        yield "checks/system.frame-tension/demand", max(forces), "kip", f"{KINDS['member'][1]:.0%}"


def lateral_row(pours, case):
    state = pours.states_at(case.pour - 1, 12 * case.machine)[case.family]
    girder = pours.bridge.girders[case.girder - 1]
    fl = max(panel_stresses(pours, pours.sum(state, factors), girder, case.panel - 1)[case.flange][1]
             for factors in strength(case.combination))
    return "checks/system.lateral-bending/steps/f_l1", fl, "ksi", f"{KINDS['top-lateral'][1]:.0%}"


def buckling_row(pours, feet, combination):
    factor = pours.buckle(pours.states_at(0, 12 * feet)[COMPLETE], next(strength(combination)))
    return "checks/system.buckling/steps/lambda_cr", factor, "", BUCKLING_TOLERANCE


def write_case(name):
    pours = Pours(Bridge(CASES / f"{name}.spanwise"))
    positions = list(pours.positions(STEP))
    rows = [*twist_rows(pours, positions), *strength_rows(pours, positions),
            lateral_row(pours, GOVERNING[name]), *dead_load_rows(pours)]
    if name in BUCKLING:
        rows.append(buckling_row(pours, *BUCKLING[name]))
    (CASES / f"{name}.tsv").write_text(
        f"# {pours.bridge.name}\n# From a CalculiX 2.20 shell model, by shell-models/make_pour_cases.py.\n"
        "key\tvalue\tunit\ttolerance\tsource\n"
        + "".join(f"bridge/{key}\t{round(value, 7) + 0.0:.4g}\t{unit}\t{tolerance}\tcomputed\n"
                  for key, value, unit, tolerance in rows))


if __name__ == "__main__":
    for case in sys.argv[1:] or GOVERNING:
        write_case(case)
