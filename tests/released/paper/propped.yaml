title: Propped cantilever
question: A beam {L} m long carries {w}, and {20} kN at {a} m from the wall A. Find the force in the prop B.
beam: {spans: [L], supports: [fixed, roller]}
loads: [{udl: w}, {point: 20, on: AB, at: a}]
vary:
  L: {from: 4, to: 8, step: 0.5}
  w: [10 kN/m, 12 kN/m, 15 kN/m]
  a: {from: 1, to: 6}
assume: [a < L]
find: [V_B]
