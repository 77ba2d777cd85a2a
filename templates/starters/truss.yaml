# A truss problem. Solve it with:  tutor solve truss.yaml -o truss.html
title: Three-panel truss

truss:
  joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}  # three coordinates make a space truss
  members: [AB, BC, CD, AE, EF, FD, BE, CF, BF]  # or with their own rigidities: {AB: {EA: 2EA}, BC: {}}
  supports: {A: pin, D: roller}                  # on a slope: {y: fixed, angle: 30}
  EA: 200000                                     # leave it out to keep the symbol

# Bare numbers are in kN and m. Loads act at the joints.
loads:
  - {point: 60, at: B}                           # down unless a direction is given; in space, [Fx, Fy, Fz]
  - {point: 30, at: C}
  # - {temperature: 30, alpha: 1.2e-5, on: EF}
  # - {misfit: -2 mm, on: BF}

# Optional. With no method, the tutor picks one and says why; "tutor methods truss.yaml" lists them.
# method: sections
find: [delta_B]                                  # bar forces and reactions come unasked; try N_BF, sway_D or U
