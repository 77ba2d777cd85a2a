title: Collapse of a portal under a uniform load and wind
frame:
  joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
  members: [AB, BC, CD]
  supports: {A: fixed, D: fixed}
  Mp: 160
loads:
  - {udl: 10, on: BC}
  - {point: 80, at: B, direction: right}
# The least over x of 2Mp(16 − x)/((8 − x)(320 + 40x)).
expect: {load_factor: 1 + sqrt(3)/2}
