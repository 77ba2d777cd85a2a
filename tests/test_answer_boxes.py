"""The site's answer boxes name a slip in the units wherever `tutor check` does."""

from support import ROOT

import tutor
from tutor.web.problems import problem_pages

# I = bd³/12 = 100 × 200³/12 mm⁴, which is 6.667e-5 m⁴.
SECTION = "section: {shape: rectangle, b: 100 mm, d: 200 mm}\nfind: [I]\n"
IN_MILLIMETRES = "66666667"


def test_a_second_moment_in_millimetres_is_a_slip_in_the_units(page, tmp_path):
    (file := tmp_path / "section.yaml").write_text(SECTION)
    assert tutor.check(file, {"I": IN_MILLIMETRES})["I"].mistake == "units"
    tab = page.context.new_page()
    tab.set_content(problem_pages(file, "section", "sections").files["section/index.html"].decode())
    for script in ("values.js", "marking.js"):
        tab.add_script_tag(path=ROOT / "site" / "static" / script)
    tab.locator(".box input").fill(IN_MILLIMETRES)
    tab.keyboard.press("Enter")
    mistake = tab.locator(".box output").get_attribute("data-mistake")
    tab.close()
    assert mistake == "units"
