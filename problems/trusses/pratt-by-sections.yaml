title: Three bars of a Pratt truss
tags: [medium, Pratt, determinate]
truss:
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 3], H: [12, 3]}
  members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
  supports: {A: pin, E: roller}
loads:
  - {point: 30, at: B}
  - {point: 60, at: C}
method: sections
find: [N_FG, N_FC, N_BC]
# As a simple span it has moments of 210 at B and 300 at C, and a shear of 22.5 between them.
expect: {N_FG: -300/3, N_BC: 210/3, N_FC: 22.5*5/3}
