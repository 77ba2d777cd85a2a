# An axial bar, by finite elements. Solve it with:  tutor solve bar.yaml -o bar.html
title: Stepped bar between two walls
units: [N, mm]

bar:
  elements:
    - {length: 300, A: 2400, E: 70 GPa}
    - {length: 400, A: 600, E: 200 GPa}
  supports: {1: fixed, 3: fixed}  # the nodes are 1, 2, 3…
  # weight: 7.7e-5                # per volume

# Loads and displacements are positive from node 1 onward.
loads:
  - {point: 200 kN, at: 2}
  # - {temperature: 40, alpha: 2.3e-5, on: 1}
