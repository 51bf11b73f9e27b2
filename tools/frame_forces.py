"""Analyzes a drawn concrete frame in PyNite, and writes its forces as tables that `import` reads.

    pip install ".[frames]"
    python tools/frame_forces.py examples/abbottabad-school.yaml examples/abbottabad-school-forces.csv

The model is linear, on centerlines, with fixed bases and stiff floors. Each panel of infill is two crossed struts that
carry no gravity load, and one that stops short bears on its columns at its own height. The earthquake is a tenth of the
weight, in proportion to weight and height, at 5% of the plan to each side of the center of mass.

It also prints the model's story stiffnesses beside the estimates from the drawings.
"""

import csv
import io
import math
import sys
from collections import defaultdict
from importlib.metadata import version
from itertools import combinations
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import yaml
from Pynite import FEModel3D
from scipy.spatial import Delaunay

import clausewise
from clausewise.files import write_atomically

AXES = "xy"
BASE_SHEAR_SHARE, ECCENTRICITY = 0.1, 0.05
FLOOR_STIFFNESS = 1e9
"""In kN/m, between neighbouring joints of a floor."""
STEPS_OF_LOAD, SAMPLES = 8, 24
FORCES = ("P", "V2", "V3", "M2", "M3")
OF_MEMBERS = {
    None: ("kind", "tight_infill", "is_short", "opening_factor"),
    "m": ("member.x1", "member.y1", "member.x2", "member.y2", "b", "h", "t", "panel_height", "panel_strut_width"),
    "deg": ("member.angle",),
    "kPa": ("E_c", "E_m", "member_fc"),
    "kN": ("self_weight", "member.added_dead", "live_weight", "gravity_axial"),
}


class Drawing:
    """What the provisions derive from the building, in kN and m."""

    def __init__(self, path):
        # The table that is about to be written may be among the building's imports.
        self.building = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        self.building.pop("import", None)
        heights = self.results("common.height", "m")
        self.stories = [result["story"] for result in heights]
        self.levels = np.cumsum([0, *(result["value"] for result in heights)])
        self.weights = self.by_story("common.weight", "kN")[0]
        self.centers = self.by_story("common.mass_center", "m")
        members = defaultdict(SimpleNamespace)
        for unit, names in OF_MEMBERS.items():
            for name in names:
                for result in self.results(f"drawn.{name}", unit):
                    member = members[result["story"], result["member"]]
                    member.story, member.name = self.stories.index(result["story"]), result["member"]
                    setattr(member, name.removeprefix("member."), result["value"])
        self.members = list(members.values())
        if others := {member.kind for member in self.members} - {"column", "beam", "slab", "infill", "parapet"}:
            sys.exit(
                f"Only frames and their infill are modelled, and this building has: {', '.join(map(str, others))}."
            )

    def results(self, name, unit):
        return clausewise.evaluate(name, building=self.building, unit=unit).results

    def by_story(self, name, unit):
        values = [result["value"] for result in self.results(name, unit)]
        if None in values:
            sys.exit(f"{name} is not known for every story. 'clausewise eval {name}' says what it lacks.")
        return np.reshape(values, (-1, len(self.stories)))

    def of_kind(self, kind, story=None):
        return [member for member in self.members if member.kind == kind and story in (None, member.story)]


class Frame:
    """PyNite's Y is up, so the building's x, y and z are its X, -Z and Y."""

    def __init__(self, drawing, panels=()):
        self.drawing, self.model, self.places = drawing, FEModel3D(), {}
        for column in drawing.of_kind("column"):
            foot, top = (self.node(column.x1, column.y1, z) for z in drawing.levels[column.story : column.story + 2])
            # FEMA 356 Table 6-5.
            cracked = np.interp(column.gravity_axial / (column.b * column.h * column.member_fc), [0.3, 0.5], [0.5, 0.7])
            # PyNite starts a column's y axis along -x, and ETABS its axis 2 along x.
            self.add_line(column, foot, top, cracked, column.angle + 180)
            if column.story == 0:
                self.model.def_support(foot, *[True] * 6)
        for beam in drawing.of_kind("beam"):
            z = drawing.levels[beam.story + 1]
            self.add_line(beam, self.node(beam.x1, beam.y1, z), self.node(beam.x2, beam.y2, z), 0.5, 0)
        self.floors = [[name for name, at in self.places.items() if math.isclose(at[2], z)] for z in drawing.levels[1:]]
        for floor in self.floors:
            triangles = Delaunay([self.places[name][:2] for name in floor]).simplices
            for pair in sorted({pair for corners in triangles for pair in combinations(sorted(corners), 2)}):
                self.model.add_spring(None, *(floor[at] for at in pair), FLOOR_STIFFNESS)
        self.struts = {label(panel): self.add_struts(panel) for panel in panels}

    def node(self, x, y, z):
        name = f"{x:.3f} {y:.3f} {z:.3f}"
        if name not in self.places:
            self.places[name] = np.array([x, y, z])
            self.model.add_node(name, x, z, -y)
        return name

    def add_line(self, member, start, end, cracked, turn):
        b, h, name = member.b, member.h, label(member)
        thin, thick = sorted((b, h))
        self.model.add_material(name, member.E_c, 0.4 * member.E_c, 0.25, 0)
        torsion = thick * thin**3 * (1 / 3 - 0.21 * thin / thick)
        self.model.add_section(name, b * h, cracked * h * b**3 / 12, cracked * b * h**3 / 12, 0.1 * torsion)
        self.model.add_member(name, start, end, name, name, turn)

    def add_struts(self, panel):
        foot, top = self.drawing.levels[panel.story : panel.story + 2]
        top = foot + panel.panel_height if panel.is_short else top
        ends = [(panel.x1, panel.y1), (panel.x2, panel.y2)]
        if any(
            all(math.dist(end, (one.x1, one.y1)) > 1e-3 for one in self.drawing.of_kind("column", panel.story))
            for end in ends
        ):
            sys.exit(f"The infill {label(panel)} needs a column at each end.")
        struts = []
        for low, high in (ends, ends[::-1]):
            pair = self.node(*low, foot), self.node(*high, top)
            area = panel.opening_factor * panel.panel_strut_width * panel.t / 2
            stiffness = panel.E_m * area / math.dist(*map(self.places.get, pair))
            self.model.add_spring(None, *pair, stiffness)
            struts.append((*pair, stiffness))
        return struts

    def solve(self, cases):
        for case in cases:
            self.model.add_load_combo(case, {case: 1})
        self.model.analyze_linear(check_stability=False)
        return self

    def under_gravity(self):
        for member in self.drawing.members:
            for case, load in (("Dead", member.self_weight + member.added_dead), ("Live", member.live_weight)):
                if load and member.kind in ("column", "beam"):
                    spread = -load / self.model.members[label(member)].L()
                    self.model.add_member_dist_load(label(member), "FY", spread, spread, case=case)
        for story in range(len(self.drawing.stories)):
            self.load_beams(story)
        return self.solve(["Dead", "Live"])

    def load_beams(self, story):
        """Each part of a slab, a parapet, or the infill of the story above goes to the beam that is nearest."""
        drawing, shares = self.drawing, (np.arange(SAMPLES) + 0.5) / SAMPLES
        beams = drawing.of_kind("beam", story)
        starts = np.array([(beam.x1, beam.y1) for beam in beams])
        runs = np.array([(beam.x2, beam.y2) for beam in beams]) - starts
        loads = np.zeros((2, len(beams), STEPS_OF_LOAD))
        for one in (
            *drawing.of_kind("slab", story),
            *drawing.of_kind("parapet", story),
            *drawing.of_kind("infill", story + 1),
        ):
            x, y = one.x1 + (one.x2 - one.x1) * shares, one.y1 + (one.y2 - one.y1) * shares
            points = np.stack(np.meshgrid(x, y) if one.kind == "slab" else (x, y), -1).reshape(-1, 1, 2)
            along = np.clip(((points - starts) * runs).sum(-1) / (runs**2).sum(-1), 0, 1)
            distances = np.linalg.norm(points - starts - along[..., None] * runs, axis=-1)
            nearest = distances < distances.min(1, keepdims=True) + 1e-6
            steps = np.minimum(along * STEPS_OF_LOAD, STEPS_OF_LOAD - 1).astype(int)
            taken = (nearest / nearest.sum(1, keepdims=True) / len(points))[nearest]
            for own, total in zip(loads, (one.self_weight + one.added_dead, one.live_weight), strict=True):
                np.add.at(own, (np.nonzero(nearest)[1], steps[nearest]), total * taken)
        for case, at, step in np.argwhere(loads):
            length = np.linalg.norm(runs[at]) / STEPS_OF_LOAD
            spread, reach = -loads[case, at, step] / length, (step * length, (step + 1) * length * (1 - 1e-12))
            self.model.add_member_dist_load(label(beams[at]), "FY", spread, spread, *reach, ("Dead", "Live")[case])

    def under_quakes(self):
        drawing = self.drawing
        moments = drawing.weights * drawing.levels[1:]
        self.lateral = BASE_SHEAR_SHARE * drawing.weights.sum() * moments / moments.sum()
        for along, axis in enumerate(AXES):
            for case, side in zip(quakes(axis), (1, -1), strict=True):
                for story, floor in enumerate(self.floors):
                    across = np.array([self.places[name][1 - along] for name in floor])
                    arms = across - across.mean()
                    offset = drawing.centers[1 - along, story] + side * ECCENTRICITY * np.ptp(across) - across.mean()
                    forces = self.lateral[story] * (1 / len(floor) + offset * arms / (arms**2).sum())
                    for name, force in zip(floor, forces, strict=True):
                        self.model.add_node_load(name, ("FX", "FZ")[along], (force, -force)[along], case)
        return self.solve([case for axis in AXES for case in quakes(axis)])

    def moved(self, name, case):
        node = self.model.nodes[name]
        return np.array([node.DX[case], -node.DZ[case], node.DY[case]])

    def sway(self, along, case):
        """Of each floor's two ends, and of its center of mass."""
        sways = []
        for floor, center in zip(self.floors, self.drawing.centers[1 - along], strict=True):
            ends = [pick(floor, key=lambda name: self.places[name][1 - along]) for pick in (min, max)]
            moves = [self.moved(name, case)[along] for name in ends]
            sways.append([*moves, np.interp(center, [self.places[name][1 - along] for name in ends], moves)])
        return np.array(sways)

    def stiffnesses(self):
        """The story's shear over its drift at the center of mass, with the two offsets averaged away."""
        shears = self.lateral[::-1].cumsum()[::-1]
        sways = [np.mean([self.sway(along, case)[:, 2] for case in quakes(axis)], 0) for along, axis in enumerate(AXES)]
        return shears / np.diff(sways, prepend=0)

    def base_shear(self, case):
        supports = [node for node in self.model.nodes.values() if node.support_DX]
        return sum(node.RxnFX[case] for node in supports), -sum(node.RxnFZ[case] for node in supports)

    def line_forces(self, member, at, case):
        """With the signs of ETABS."""
        line = self.model.members[label(member)]
        shears = (line.shear(axis, at, case) for axis in ("Fy", "Fz"))
        return -np.array([line.axial(at, case), *shears, line.moment("My", at, case), line.moment("Mz", at, case)])

    def panel_forces(self, panel, _, case):
        """The level shear that its struts carry."""
        run, shear = np.array([panel.x2 - panel.x1, panel.y2 - panel.y1, 0]), 0
        for low, high, stiffness in self.struts.get(label(panel), ()):
            direction = (self.places[high] - self.places[low]) / math.dist(self.places[high], self.places[low])
            shear += stiffness * (self.moved(high, case) - self.moved(low, case)) @ direction * direction @ run
        return np.array([0, shear / np.linalg.norm(run), 0, 0, 0])


def label(member):
    return f"{member.story} {member.name}"


def quakes(axis):
    return [f"EQ{axis.upper()}{side}" for side in "+-"]


def stations(drawing, member, panels):
    """At the faces of the joints, and between them where the forces can peak."""
    if member.kind == "infill":
        return {"Bottom": 0, "Top": 0}

    def meets(other, *ends):
        return any(math.dist(end, at) < 1e-3 for end in ends for at in ((other.x1, other.y1), (other.x2, other.y2)))

    start, end = (member.x1, member.y1), (member.x2, member.y2)
    if member.kind == "column":
        depth = max((beam.h for beam in drawing.of_kind("beam", member.story) if meets(beam, start)), default=0)
        sills = {one.panel_height for one in panels if one.is_short and one.story == member.story and meets(one, start)}
        places = [0, *sorted(sills), np.diff(drawing.levels)[member.story] - depth]
    else:
        bearing, columns = math.atan2(end[1] - start[1], end[0] - start[0]), drawing.of_kind("column", member.story)

        def half_side(column):
            return (column.h if abs(math.cos(bearing - math.radians(column.angle))) > 0.7 else column.b) / 2

        first, last = (max((half_side(one) for one in columns if meets(one, at)), default=0) for at in (start, end))
        places = np.linspace(first, math.dist(start, end) - last, 3)
    return {rounded(at, 3): at for at in places}


def rounded(number, digits=1):
    return f"{round(number, digits) + 0:g}"


def force_rows(gravity, shaken, kind, panels):
    """Of an earthquake's two offsets, the one that gives the greater force is written."""
    drawing = gravity.drawing
    cases = {"Dead": (gravity, ["Dead"]), "Live": (gravity, ["Live"])}
    cases |= {f"EQ{axis.upper()}": (shaken, quakes(axis)) for axis in AXES}
    for member in drawing.of_kind(kind):
        for case, (frame, steps) in cases.items():
            for station, at in stations(drawing, member, panels).items():
                read = frame.panel_forces if kind == "infill" else frame.line_forces
                forces = (max(own, key=abs) for own in zip(*(read(member, at, step) for step in steps), strict=True))
                yield drawing.stories[member.story], member.name, case, station, *map(rounded, forces)


def story_rows(shaken, are_drifts):
    for along, axis in enumerate(AXES):
        for step, case in enumerate(quakes(axis), start=1):
            ends = 1000 * shaken.sway(along, case)[:, :2]
            ends = np.diff(ends, axis=0, prepend=0) if are_drifts else ends
            for story, own in zip(shaken.drawing.stories[::-1], ends[::-1], strict=True):
                yield story, case[:-1], step, axis.upper(), rounded(own.max(), 3), rounded(own.mean(), 3)


def tables(gravity, shaken, panels):
    yield (
        "Program Control",
        ["ProgramName", "Version", "MadeBy"],
        [("PyNite", version("PyNiteFEA"), "tools/frame_forces.py")],
    )
    reactions = [(quakes(axis)[0][:-1], *map(rounded, shaken.base_shear(quakes(axis)[0]))) for axis in AXES]
    yield "Base Reactions", ["Output Case", "FX (kN)", "FY (kN)"], reactions
    steps = ["Story", "Output Case", "Step Number", "Direction"]
    yield "Story Max Over Avg Displacements", [*steps, "Maximum (mm)", "Average (mm)"], story_rows(shaken, False)
    yield "Story Max Over Avg Drifts", [*steps, "Max Drift (mm)", "Avg Drift (mm)"], story_rows(shaken, True)
    forces = [f"{force} ({'kN-m' if force[0] == 'M' else 'kN'})" for force in FORCES]
    for title, heading, place, kind in (
        ("Element Forces - Columns", "Column", "Station (m)", "column"),
        ("Element Forces - Beams", "Beam", "Station (m)", "beam"),
        ("Pier Forces", "Pier", "Location", "infill"),
    ):
        yield title, ["Story", heading, "Output Case", place, *forces], force_rows(gravity, shaken, kind, panels)


def print_stiffnesses(drawing, frames):
    bare, infilled = (drawing.by_story(f"drawn.{name}_stiffness", "kN/m") for name in ("bare", "sway"))
    print(f"{'Story stiffness, kN/mm':40}{'PyNite':>9}{'Estimate':>9}{'Ratio':>7}")
    for title, frame in frames.items():
        for axis, modelled, estimates in zip(
            AXES, frame.stiffnesses(), infilled if frame.struts else bare, strict=True
        ):
            for story, own, estimate in zip(drawing.stories, modelled, estimates, strict=True):
                print(f"{f'{title}, {axis}, {story}':40}{own / 1000:9.1f}{estimate / 1000:9.1f}{estimate / own:7.2f}")


def main():
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    drawing = Drawing(Path(sys.argv[1]))
    panels = [panel for panel in drawing.of_kind("infill") if panel.tight_infill and panel.opening_factor > 1e-6]
    shaken, text = Frame(drawing, panels).under_quakes(), io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for title, headings, rows in tables(Frame(drawing).under_gravity(), shaken, panels):
        writer.writerows([[f"TABLE:  {title}"], headings, *rows])
    write_atomically(Path(sys.argv[2]), text.getvalue().encode())
    print_stiffnesses(drawing, {"Without infill": Frame(drawing).under_quakes(), "With infill": shaken})


if __name__ == "__main__":
    try:
        main()
    except clausewise.ClausewiseError as failure:
        sys.exit(str(failure))
