"""The shape factors of four solid sections, by integration."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ...figures.sections import dimensioned, stress_blocks
from ...model.sections import CrossSection
from ...model.units import VOLUME
from ...trace.blocks import Relation
from ...trace.tree import Trig
from .proof import Proof

TITLE = "Shape factors"


def _rectangle(proof: Proof) -> None:
    proof.say("Both axes are at mid-depth. A strip at $y$ from there has the area $b dy$.")
    proof.let("I = ∫[-d/2, d/2] b y^2 dy = ?")
    proof.let("Z_e = I/(d/2) = ?")
    proof.let("Z_p = 2 ∫[0, d/2] b y dy = ?", "The two halves count alike:")


def _diamond(proof: Proof) -> None:
    proof.say("Both axes are on the horizontal diagonal, and the two halves count alike.")
    proof.let("t = b(1 - 2y/d)", "The breadth at $y$ from there:")
    proof.let("I = 2 ∫[0, d/2] t y^2 dy = ?")
    proof.let("Z_e = I/(d/2) = ?")
    proof.let("Z_p = 2 ∫[0, d/2] t y dy = ?")


def _circle(proof: Proof) -> None:
    angle, known = proof.script.angle, proof.script.typesetter.variables.values()
    proof.symbols.bound["φ"] = angle
    proof.symbols.functions = {name.base: name for name in known if isinstance(name, Trig)}
    proof.say(
        "Both axes pass through the centre, and the two halves count alike. Let $φ$ be the angle at the centre from "
        "the axis up to the end of a strip."
    )
    proof.let("y = (d/2) sin φ", "The strip's height:")
    proof.let("t = d cos φ", "Its breadth:")
    proof.let("g = t (dy/dφ) = d cos φ (d/2) cos φ = (d^2/2) cos^2 φ", "Its area is $g dφ$, where")
    proof.say(
        "To integrate, use $sin^2 φ cos^2 φ = (1 - cos(4φ))/8$, and write the result in $sin φ$ and $cos φ$ again."
    )
    proof.let("I = 2 ∫[0, π/2] y^2 g dφ = ?")
    proof.let("Z_e = I/(d/2) = ?")
    proof.let("Z_p = 2 ∫[0, π/2] y g dφ = ?")


def _triangle(proof: Proof) -> None:
    proof.say("This section is not symmetric about a horizontal axis, so its two neutral axes differ.")
    proof.let("t = b y/h", "The breadth at $y$ below the apex:")
    proof.let("A = ∫[0, h] t dy = ?")
    proof.let("y_e = (1/A) ∫[0, h] t y dy = ?", "The centroid:")
    proof.let("I = ∫[0, h] t (y - y_e)^2 dy = ?")
    proof.let("Z_e = I/y_e = ?", "The apex is the farthest fibre, so it yields first:")
    proof.let("y_p = h/sqrt(2)", "The area above any level grows as its depth squared, so it is halved at")
    proof.show("∫[0, y_p] t dy = b y_p^2/2h = A/2")
    proof.let("Z_1 = ∫[0, y_p] t (y_p - y) dy = ?", "Above that axis:")
    proof.let("Z_2 = ∫[y_p, h] t (y - y_p) dy = ?", "Below it:")
    proof.let("Z_p = Z_1 + Z_2 = ?")


CASES: dict[str, Callable[[Proof], None]] = {
    "rectangle": _rectangle,
    "circle": _circle,
    "triangle": _triangle,
    "diamond": _diamond,
}


def derive(proof: Proof, case: str | None) -> str:
    """Finds the shape factor of one section, or of all four."""
    shapes = [case] if case in CASES else list(CASES)
    wanted = f"a {case}" if case in CASES else "a rectangle, a circle, a triangle and a diamond"
    proof.state(
        "The shape factor $S$ of a section is its plastic moment $M_p$ over the moment $M_y$ at which it first "
        f"yields. Show that it depends on the shape alone, and find it for {wanted}."
    )
    proof.assume(
        "The material is elastic up to a yield stress $f_y$, the same in tension and compression, and then perfectly "
        "plastic.",
        "Plane sections stay plane.",
        "The section bends in a plane of symmetry, with no axial force.",
    )
    with proof.apart():
        _any_section(proof)
    proof.coordinate("y")
    for shape in shapes:
        sizes = {"d": "h" if shape == "triangle" else "d"}
        if shape != "circle":
            sizes["b"] = "b"
        worked = proof.solver({"section": {"shape": shape, **sizes}}, None)
        section, lettering = worked.problem.body, proof.script.lettering
        assert isinstance(section, CrossSection)
        proof.step(shape, f"A {shape}")
        proof.script.figure(f"The {shape}.", partial(dimensioned, lettering, section))
        with proof.apart():
            CASES[shape](proof)
            axes = worked.values["y_ena"], worked.values["y_pna"]
            caption = "Its stresses, with the elastic neutral axis (ENA) and the plastic one (PNA)."
            proof.script.figure(caption, partial(stress_blocks, lettering, section, *axes))
            proof.let("S = Z_p/Z_e = ?")
            tag = f" ({shape})" if len(shapes) > 1 else ""
            proof.arrive(f"shape_factor{tag}", "S", lead=f"A {shape}:")
            proof.results |= {f"Z{kind}{tag}": (proof.symbols.name(f"Z_{kind}"), VOLUME) for kind in "ep"}
            proof.agree(f"the {shape}", worked, {"Ze": "Z_e", "Zp": "Z_p", "shape_factor": "S"})
    proof.meaning = (
        "The shape factor is the reserve of strength between first yield and a plastic hinge. It is large where much "
        "of the area lies near the neutral axis, hardly stressed at first yield, and small in an I-section, whose "
        "flanges yield almost at once."
    )
    return f"The shape factor of a {case}" if case in CASES else TITLE


def _any_section(proof: Proof) -> None:
    """Shows that the shape factor is the ratio of the plastic modulus to the elastic one."""
    proof.step("moduli", "Any section")
    proof.say(
        "While the section is elastic, it bends about its centroid. It first yields at its farthest fibre, $c$ from "
        "there."
    )
    proof.let("Z_e = I/c", "The elastic section modulus:")
    proof.let("M_y = f_y I/c = f_y Z_e")
    proof.say("When it is fully plastic, an area $A_1$ is at $f_y$ in compression, and the rest, $A_2$, in tension.")
    balance = proof.premise("f_y A_1 - f_y A_2 = 0", "There is no axial force:")
    proof.hence("A_1 = A_2", "So the plastic neutral axis halves the area:", (balance, "1/f_y"))
    proof.vary("r")
    proof.let("Z_p = ∫ r dA", "With $r$ the distance from that axis, on either side, the plastic modulus is")
    proof.let("M_p = ∫ f_y r dA = f_y Z_p")
    proof.let("S = M_p/M_y = Z_p/Z_e", "The yield stress cancels:")
    proof.say("Both moduli grow as the cube of the section's size, so the size cancels too.")
    proof.theorem(Relation(*proof.read("S = Z_p/Z_e")))
