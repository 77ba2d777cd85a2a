"""A repeated stroke is the same as its copies drawn one by one."""

import io

import pytest
from PIL import Image, ImageChops

from tutor.render.drawing import drawing
from tutor.render.pdf import picture
from tutor.render.tikz import tikz
from tutor.trace.scene import Label, Line, Scene

STEP = 20.37 + 3.11j
STROKES = {"open": ((0j, 5 + 30j, 9 + 2j), "none"), "closed": ((0j, 8 + 20j, -8 + 20j), "solid")}


def both_ways(name, *labels):
    points, fill = STROKES[name]
    singly = [Line(tuple(point + n * STEP for point in points), "load", fill) for n in range(21)]
    return [drawing(Scene(shapes, list(labels))) for shapes in ([Line(points, "load", fill, 20, STEP)], singly)]


@pytest.mark.parametrize("name", STROKES)
def test_it_gives_the_same_picture(name):
    first, second = (Image.open(io.BytesIO(picture(own, "", "png"))).convert("L") for own in both_ways(name))
    assert first.size == second.size
    assert first.getextrema()[0] < 100
    assert ImageChops.difference(first, second).getextrema()[1] < 60


@pytest.mark.parametrize("name", STROKES)
def test_it_gives_the_same_points_in_tikz(name):
    first, second = (tikz(own, 1.0, str).count("--") for own in both_ways(name))
    assert first == second > 40


@pytest.mark.parametrize("name", STROKES)
def test_a_label_keeps_clear_of_every_copy(name):
    label = Label(anchor := 12 * STEP + 15j, ("10 kN",))
    first, second = (own.labels[0].box for own in both_ways(name, label))
    assert first == pytest.approx(second)
    assert first != pytest.approx(drawing(Scene([Line((anchor, anchor))], [label])).labels[0].box)
