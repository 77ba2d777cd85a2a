frame:
  joints: {A: [0, 0], B: [0, 3], C: [6, 3], D: [6, 0], E: [0, 6], F: [6, 6]}
  members: {AB: {EI: 20000}, CB: {EI: 10000}, CD: {EI: 20000}, BE: {EI: 10000}, EF: {EI: 20000}, FC: {EI: 20000, EA: 200000}}
  supports: {A: {x: fixed, y: 2000}, D: pin}
loads: [{settlement: 0.025, at: A}]
expect: {V_A: 0}
