# Three inextensible members hold one joint, so equilibrium leaves their axial forces open.
frame:
  joints: {A: [0, 0], B: [4, 0], C: [8, 3], D: [4, -4]}
  members: [AB, BC, BD]
  supports: {A: pin, C: pin, D: pin}
  EI: 30000
loads: [{moment: 28, at: B}]
expect: {M_BA: 10, M_BC: 8, M_BD: 10}
