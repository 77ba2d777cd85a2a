"""The same beams in each peer. Each imports its library only when it is called.

The three spans are 6, 5 and 4 m, with A fixed. They carry `udl` on AB, `point` 2 m along BC, and 15 kN/m on CD.
As a script, `peers.py UDL POINT FOLDER` is PyNite's solve and two plots in a new process.
"""

import io
import sys
import warnings
from pathlib import Path


def by_sympy(udl, point, moments=True):
    """The reactions and, with `moments`, the shear and the moment as functions of x and the support moments."""
    import sympy
    from sympy.physics.continuum_mechanics.beam import Beam

    beam = Beam(15, *sympy.symbols("E I"))
    reactions = [*beam.apply_support(0, "fixed"), *(beam.apply_support(x, "roller") for x in (6, 11, 15))]
    beam.apply_load(-udl, 0, 0, end=6)
    beam.apply_load(-point, 8, -1)
    beam.apply_load(-15, 11, 0, end=15)
    beam.solve_for_reaction_loads(*reactions)
    answers = dict(zip(("V_A", "MR_A", "V_B", "V_C", "V_D"), map(beam.reaction_loads.get, reactions), strict=True))
    if moments:
        shear, moment = beam.shear_force(), beam.bending_moment()
        assert shear.has(beam.variable)
        answers |= {"M_BA": moment.subs(beam.variable, 6), "M_CB": moment.subs(beam.variable, 11)}
    return answers


def symbols_by_sympy(udl, point):
    """Two spans of L, with `udl` times w on the first and `point` times P at the middle of the second."""
    import sympy
    from sympy.physics.continuum_mechanics.beam import Beam

    L, w, P, E, I, *reactions = sympy.symbols("L w P E I R_A R_B R_C", positive=True)
    beam = Beam(2 * L, E, I)
    for reaction, x in zip(reactions, (0, L, 2 * L), strict=True):
        beam.apply_load(reaction, x, -1)
        beam.bc_deflection.append((x, 0))
    beam.apply_load(-udl * w, 0, 0, end=L)
    beam.apply_load(-point * P, 3 * L / 2, -1)
    beam.solve_for_reaction_loads(*reactions)
    assert beam.shear_force().has(beam.variable)
    answers = dict(zip(("V_A", "V_B", "V_C"), map(beam.reaction_loads.get, reactions), strict=True))
    return answers | {"M_BA": beam.bending_moment().subs(beam.variable, L)}


def by_pynite(udl, point, folder=None):
    """Its solve, and its own shear force and bending moment diagrams as SVG."""
    from matplotlib import pyplot
    from Pynite import FEModel3D

    pyplot.switch_backend("svg")
    warnings.filterwarnings("ignore", ".*non-interactive")
    model = FEModel3D()
    model.add_material("steel", 2e8, 8e7, 0.3, 0)
    model.add_section("beam", 0.01, 1e-4, 1e-4, 1e-4)
    for name, x in zip("ABCD", (0, 6, 11, 15), strict=True):
        model.add_node(name, x, 0, 0)
        model.def_support(name, name == "A", True, True, True, True, name == "A")
    model.add_member("beam", "A", "D", "steel", "beam")
    model.add_member_dist_load("beam", "Fy", -udl, -udl, 0, 6)
    model.add_member_pt_load("beam", "Fy", -point, 8)
    model.add_member_dist_load("beam", "Fy", -15, -15, 11, 15)
    model.analyze_linear()
    beam = model.members["beam"]
    for name, plot, direction in (("shear", beam.plot_shear, "Fy"), ("moment", beam.plot_moment, "Mz")):
        plot(direction)
        pyplot.savefig(Path(folder, f"{name}.svg") if folder else io.StringIO(), format="svg")
        pyplot.close()
    return {f"V_{name}": node.RxnFY["Combo 1"] for name, node in model.nodes.items()}


def by_pycba(udl, point):
    import pycba

    loads = [[1, 1, udl, 0, 0], [2, 2, point, 2, 0], [3, 1, 15, 0, 0]]
    beam = pycba.BeamAnalysis([6, 5, 4], 2e4, [-1, -1, -1, 0, -1, 0, -1, 0], loads)
    beam.analyze()
    first, _, *others = beam.beam_results.R
    return dict(zip(("V_A", "V_B", "V_C", "V_D"), (first, *others), strict=True))


def by_anastruct(udl, point):
    from anastruct import SystemElements

    system = SystemElements(EI=2e4)
    system.add_sequential_elements([[x, 0] for x in (0, 6, 8, 11, 15)])
    system.add_support_fixed(1)
    for node in (2, 4, 5):
        system.add_support_roll(node)
    system.q_load(-udl, 1)
    system.point_load(3, Fy=-point)
    system.q_load(-15, 4)
    system.solve()
    return {f"V_{n}": abs(system.get_node_results_system(k)["Fy"]) for n, k in zip("ABCD", (1, 2, 4, 5), strict=True)}


if __name__ == "__main__":
    by_pynite(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
