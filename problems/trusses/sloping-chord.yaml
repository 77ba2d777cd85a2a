title: Cut through a panel with a sloping chord
tags: [hard, determinate, curved chord]
truss:
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4], H: [12, 3]}
  members: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
  supports: {A: pin, E: roller}
loads:
  - {point: 40, at: B}
  - {point: 40, at: C}
  - {point: 40, at: D}
method: sections
find: [N_FG, N_FC, N_BC]
# Worked separately: moments about C and F give the chords, and the top chord carries all of the panel's 20 kN of shear.
expect: {N_FG: -20*sqrt(17), N_FC: 0, N_BC: 80}
