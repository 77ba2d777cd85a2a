topic: Energy methods and deflections
questions:
  - id: overhang-tip
    ask: delta_C
    why: >
      The span bends as well as the overhang, and its rotation at B swings the tip down.
    problem:
      beam: {spans: [6, 2], supports: [pin, roller, free], EI: [2EI, EI]}
      loads: [{point: 15, at: C}]
      method: unit-load

  - id: stepped-cantilever
    ask: delta_C
    why: >
      Each part is integrated with its own rigidity.
    problem:
      beam: {spans: [2, 2], supports: [fixed, free, free], EI: [2EI, EI]}
      loads: [{point: 12, at: C}]
      method: unit-load

  - id: under-the-load
    ask: deflection at 2
    why: >
      The moment has one expression on each side of the load, and both parts store energy.
    problem:
      beam: {spans: [6], supports: [pin, roller]}
      loads: [{point: 36, at: 2}]
      method: castigliano

  - id: bent-cantilever
    ask: delta_C
    why: >
      The column carries a constant moment, and its turning adds most of the deflection.
    problem:
      frame:
        joints: {A: [0, 0], B: [0, 4], C: [3, 4]}
        members: {AB: {EI: 2EI}, BC: {}}
        supports: {A: fixed}
      loads: [{point: 10, at: C}]
      method: unit-load

  - id: slope-at-a-support
    ask: theta_A
    why: >
      A unit couple at A has reactions, and bends the whole span.
    problem:
      beam: {spans: [6], supports: [pin, roller]}
      loads: [{point: 27, at: 2}, {udl: 4}]
      method: unit-load

  - id: twice-the-load
    question: The one load on a linearly elastic beam is doubled. The strain energy becomes
    right: four times as great
    wrong:
      - twice as great
      - half as great
      - eight times as great
    why: >
      The energy is half the load times its displacement, and both of those double.

  - id: derivative-by-a-couple
    question: The derivative of the strain energy of a linear structure with respect to an applied couple is
    right: the rotation at that couple
    wrong:
      - the deflection at that couple
      - the bending moment at that couple
      - always zero
    why: >
      By Castigliano's theorem for displacements, each load gives the movement through which it does work.

  - id: maxwell-gives
    question: Maxwell's reciprocal theorem shows that a flexibility matrix is
    right: symmetric
    wrong:
      - diagonal
      - singular
      - equal to its inverse
    why: >
      The displacement at one point from a unit load at another is the same with the two exchanged.

  - id: conjugate-of-a-wall
    question: In a conjugate beam, a fixed end of the real beam becomes
    right: a free end
    wrong:
      - a fixed end
      - a simple support
      - an internal hinge
    why: >
      The real slope and deflection are zero there, so the conjugate shear and moment must be.
