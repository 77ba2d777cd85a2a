topic: Moment distribution
questions:
  - id: pinned-and-fixed-ends
    ask: M_BA
    why: >
      The span whose far end is pinned takes the reduced stiffness, and each span has its own rigidity.
    problem:
      beam: {spans: [6, 4], supports: [pin, roller, fixed], EI: [2EI, 3EI]}
      loads: [{udl: 10}]
      method: moment-distribution

  - id: carried-to-the-wall
    ask: M_AB
    why: >
      Half of the balancing moment at B is carried over to the wall, with the same sign.
    problem:
      beam: {spans: [5, 4], supports: [fixed, roller, fixed]}
      loads: [{udl: 24, on: AB}]
      method: moment-distribution

  - id: pinned-far-end
    ask: M_BA
    why: >
      The pinned end is released once, and its span then has the reduced stiffness.
    problem:
      beam: {spans: [4, 6], supports: [fixed, roller, roller]}
      loads: [{udl: 20, on: BC}]
      method: moment-distribution

  - id: beam-with-overhang
    ask: M_AB
    why: >
      The overhang has no stiffness. Its moment comes from statics, and half of the change at B reaches the wall.
    problem:
      beam: {spans: [6, 2], supports: [fixed, roller, free]}
      loads: [{udl: 20, on: AB}, {point: 15, at: C}]
      method: moment-distribution

  - id: unequal-rigidities
    ask: M_BC
    why: >
      The stiffer span takes the larger share of the unbalanced moment.
    problem:
      beam: {spans: [6, 6], supports: [fixed, roller, fixed], EI: [EI, 3EI]}
      loads: [{point: 80, on: AB, at: 3}]
      method: moment-distribution

  - id: middle-reaction
    ask: V_B
    why: >
      The hogging moment over B draws load to that support from both spans.
    problem:
      beam: {spans: [4, 6], supports: [pin, roller, roller]}
      loads: [{udl: 12}]
      method: moment-distribution

  - id: carry-over-is-a-number
    question: The carry-over factor of a member is
    right: a pure number, which depends on how its far end is held
    wrong:
      - a moment, which depends on the load
      - a stiffness, which depends on the length
      - a pure number, which depends on the load
    why: >
      It is the ratio of the moment that arises at the far end to the moment that is applied at the near end.

  - id: stiffest-far-end
    question: A prismatic member is turned at one end. It resists most when its far end
    right: turns equally, in the same sense
    wrong:
      - is built in
      - is pinned
      - turns equally, in the opposite sense
    why: >
      Antisymmetric bending forces two curves into the span, so it is the stiffest. Symmetric bending is softer even
      than a pinned end.

  - id: factors-add-to-one
    question: At a rigid joint that is free to turn, the distribution factors add up to one because
    right: the members together balance the moment on the joint
    wrong:
      - the members are equally stiff
      - half of each moment is carried over
      - the far ends are built in
    why: >
      Each factor is a member's share of the moment, and equilibrium of the joint needs all of it to be taken.

  - id: kani-self-correcting
    question: In Kani's method, a slip of arithmetic in an early cycle
    right: dies out in the later cycles
    wrong:
      - stays in the result
      - grows in the later cycles
      - makes the joints unstable
    why: >
      Each cycle works out the whole of each contribution afresh, where moment distribution adds up increments.
