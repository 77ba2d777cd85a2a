topic: Force methods
questions:
  - id: three-moment-point-load
    ask: BM at B
    why: >
      Each free moment diagram's centroid is measured from the outer support, and each span is divided by its own
      rigidity.
    problem:
      beam: {spans: [6, 4], supports: [pin, roller, roller], EI: [2EI, EI]}
      loads: [{point: 60, on: AB, at: 2}]
      method: three-moment

  - id: three-moment-fixed-end
    ask: BM at B
    why: >
      A fixed end needs an equation of its own, with an imaginary span beyond it.
    problem:
      beam: {spans: [4, 4], supports: [fixed, roller, roller]}
      loads: [{udl: 21, on: AB}]
      method: three-moment

  - id: three-moment-settlement
    ask: BM at B
    why: >
      The middle support sinks, which relieves some of the hogging over it.
    problem:
      beam: {spans: [5, 5], supports: [pin, roller, roller], EI: 30000}
      loads: [{udl: 16}, {settlement: 5 mm, at: B}]
      method: three-moment

  - id: three-moment-overhang
    ask: BM at B
    why: >
      The moment of the overhang enters the equation as a known support moment.
    problem:
      beam: {spans: [5, 4, 2], supports: [pin, roller, roller, free]}
      loads: [{udl: 18, on: AB}, {point: 12, at: D}]
      method: three-moment

  - id: three-moment-meaning
    question: The three-moment equation says that, at a support of a continuous beam,
    right: the slope is the same on both sides
    wrong:
      - the shear is the same on both sides
      - the bending moment is zero
      - the reaction balances the loads beside it
    why: >
      It is an equation of compatibility: the beam has no kink over the support.

  - id: neutral-point-is
    question: At the neutral point of an unloaded span of a continuous beam,
    right: the bending moment is zero
    wrong:
      - the shear force is zero
      - the deflection is zero
      - the slope is zero
    why: >
      The moment is a straight line that crosses zero there. The shear is the slope of that line, and is constant
      along the span.

  - id: primary-structure-must
    question: The primary structure of the force method must be
    right: stable and statically determinate
    wrong:
      - kinematically determinate
      - a cantilever
      - free of internal hinges
    why: >
      Statics must give its forces under any load. Within that, any releases may be chosen.

  - id: analogous-column-width
    question: In the column analogy, the width of the analogous column at a section is
    right: one over the flexural rigidity there
    wrong:
      - the flexural rigidity there
      - the bending moment there
      - the depth of the member there
    why: >
      The column's area stands for the angle through which a unit moment would bend the member.
