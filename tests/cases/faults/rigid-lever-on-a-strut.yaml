# A rigid lever on a strut: the tip moves by the shortening of the strut alone.
frame:
  joints: {A: [0, 0], B: [4, 0], C: [9, 0], D: [4, -4]}
  members: {AB: {EI: rigid}, BC: {EI: rigid}, BD: {type: bar, EA: 20000}}
  supports: {A: pin, D: pin}
loads: [{point: 50, at: C}]
expect: {N_BD: -225/2, delta_C: 81/1600}
