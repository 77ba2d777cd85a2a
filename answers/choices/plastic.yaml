topic: Plastic analysis
questions:
  - id: portal-collapse
    ask: load_factor
    why: >
      Each mechanism gives an upper bound, and here the combined one gives the least.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
        members: [AB, BC, CD]
        supports: {A: fixed, D: fixed}
        Mp: 66
      loads: [{point: 40, on: BC, at: 3}, {point: 25, at: B, direction: right}]
      method: plastic-kinematic

  - id: three-span-collapse
    ask: Mp_required
    why: >
      Each span may collapse by itself. The one that needs the greater plastic moment governs.
    problem:
      beam: {spans: [6, 8, 4], supports: [fixed, roller, roller, roller], Mp: Mp}
      loads: [{point: 48, on: AB, at: 3}, {point: 30, on: BC, at: 4}, {point: 33, on: CD, at: 2}]
      method: plastic-kinematic

  - id: mechanism-is-upper-bound
    question: The load that is found from the work equation of an assumed mechanism is
    right: never less than the true collapse load
    wrong:
      - never more than the true collapse load
      - always the true collapse load
      - the load at first yield
    why: >
      This is the upper bound theorem. A wrong mechanism errs on the unsafe side.

  - id: plastic-neutral-axis
    question: With no axial force, the neutral axis of a fully plastic section
    right: divides it into two equal areas
    wrong:
      - passes through its centroid
      - is at half its depth
      - passes through its shear centre
    why: >
      Tension and compression both act at the yield stress, and they must be equal. The other places are the same only
      in special sections.

  - id: least-shape-factor
    question: Which section has the least shape factor?
    right: An I-section, about its strong axis
    wrong:
      - A rectangle
      - A circle
      - A diamond
    why: >
      Most of its area is in the flanges, which reach the yield stress almost at once.

  - id: settlement-and-collapse
    question: A small settlement of one support of a ductile continuous beam
    right: leaves its collapse load as it was
    wrong:
      - always lowers its collapse load
      - always raises its collapse load
      - changes its plastic moment
    why: >
      It adds only moments that balance with no load, and those do no work on a mechanism. It does change the load at
      first yield.
