frame:
  joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
  members: [AB, BC, CD]
  supports: {A: guided, D: pin}
  EI: 10000
loads: [{settlement: 10 mm, at: D}]
expect: {M_AB: 0}
