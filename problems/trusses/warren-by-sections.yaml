title: One cut through a Warren girder
tags: [easy, Warren, determinate]
truss:
  joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [18, 0], E: [3, 4], F: [9, 4], G: [15, 4]}
  members: [AB, BC, CD, EF, FG, AE, EB, BF, FC, CG, GD]
  supports: {A: pin, D: roller}
loads:
  - {point: 60, at: B}
method: sections
find: [N_EF, N_BF, N_BC]
# Worked separately: as a simple span it has moments of 240 at B and 180 under F, and a shear of −20 between them.
expect: {N_EF: -60, N_BC: 45, N_BF: 25}
