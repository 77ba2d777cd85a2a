# A cross-section. Solve it with:  tutor solve section.yaml -o section.html
title: Shape factor of a T-section
units: [N, mm]

section:
  shape: T                        # rectangle, triangle or diamond (b, d); circle (d); tube (d, t); I, T or box
  b: 120
  d: 150
  tf: 12
  tw: 10
  fy: 250 MPa
# Any other stack of rectangles, from the top:  section: {plates: [[200, 20], [10, 260], [100, 20]], fy: 250}
