topic: Frames and sway
questions:
  - id: portal-off-centre
    ask: M_AB
    why: >
      The load is off centre, so the frame sways, though nothing pushes it sideways.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
        members: [AB, BC, CD]
        supports: {A: fixed, D: fixed}
      loads: [{point: 96, on: BC, at: 1.5}]
      method: slope-deflection

  - id: portal-stiff-beam
    ask: M_BA
    why: >
      The frame and its load are symmetric, so it does not sway. A stiff beam gains less fixity from its columns.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
        members: {AB: {}, BC: {EI: 3EI}, CD: {}}
        supports: {A: fixed, D: fixed}
      loads: [{udl: 18, on: BC}]
      method: slope-deflection

  - id: portal-on-pins
    ask: M_BA
    why: >
      The feet are pinned, so each column has the reduced stiffness.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 3], C: [6, 3], D: [6, 0]}
        members: [AB, BC, CD]
        supports: {A: pin, D: pin}
      loads: [{udl: 20, on: BC}]
      method: slope-deflection

  - id: portal-under-wind
    ask: M_AB
    why: >
      The columns share the side load. The beam's stiffness decides how each column's moment is divided between its
      ends.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
        members: {AB: {}, BC: {EI: 2EI}, CD: {}}
        supports: {A: fixed, D: fixed}
      loads: [{point: 28, at: B, direction: right}]
      method: slope-deflection

  - id: which-way-it-sways
    question: A symmetric portal with fixed feet carries a downward load on its beam, nearer the left column. It sways
    right: to the right
    wrong:
      - to the left
      - not at all
      - either way, as the load is large or small
    why: >
      The nearer column has the greater shear, and so pushes the beam to the far side.

  - id: portal-method-shear
    question: In the portal method for side loads, an inner column is taken to carry
    right: twice the shear of an outer one
    wrong:
      - the same shear as an outer one
      - half the shear of an outer one
      - a shear in proportion to its distance from the centre
    why: >
      The frame is treated as a row of separate portals, and an inner column belongs to two of them.

  - id: cantilever-method-stress
    question: In the cantilever method, a column's axial stress is taken to be in proportion to
    right: its distance from the centroid of the columns' areas
    wrong:
      - its height above the ground
      - its second moment of area
      - the width of the bays beside it
    why: >
      The whole frame is treated as an upright cantilever whose plane sections stay plane.
