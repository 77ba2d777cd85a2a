topic: Fixed-end moments and slope-deflection
questions:
  - id: fem-off-centre
    ask: M_AB
    why: >
      A point load gives the larger fixed-end moment at the end that it is nearer.
    problem:
      beam: {spans: [6], supports: [fixed, fixed]}
      loads: [{point: 90, at: 2}]
      method: slope-deflection

  - id: fem-mixed-loads
    ask: M_BA
    why: >
      The fixed-end moments of the two loads are found apart, and added.
    problem:
      beam: {spans: [8], supports: [fixed, fixed]}
      loads: [{udl: 12}, {point: 64, at: 2}]
      method: slope-deflection

  - id: propped-off-centre
    ask: M_AB
    why: >
      The prop takes no moment, so half of its fixed-end moment passes to the wall.
    problem:
      beam: {spans: [6], supports: [fixed, roller]}
      loads: [{point: 54, at: 2}]
      method: slope-deflection

  - id: propped-reaction
    ask: V_B
    why: >
      The moment at the wall takes some of the load off the prop.
    problem:
      beam: {spans: [5], supports: [fixed, roller]}
      loads: [{udl: 16}]
      method: slope-deflection

  - id: sinking-prop
    ask: M_AB
    why: >
      When the prop sinks, the beam hangs more from the wall, and hogs more there.
    problem:
      beam: {spans: [6], supports: [fixed, roller], EI: 24000}
      loads: [{udl: 20}, {settlement: 10 mm, at: B}]
      method: slope-deflection

  - id: rotation-of-a-joint
    ask: theta_B
    why: >
      The joint turns until the end moments there add up to zero.
    problem:
      beam: {spans: [4, 6], supports: [fixed, roller, fixed], EI: [EI, 2EI]}
      loads: [{udl: 18, on: BC}]
      method: slope-deflection

  - id: couple-on-a-joint
    ask: M_CB
    why: >
      The end moments at B must add up to the couple that is applied there.
    problem:
      beam: {spans: [4, 4], supports: [fixed, roller, fixed]}
      loads: [{udl: 15, on: AB}, {moment: 52, at: B}]
      method: slope-deflection

  - id: slipping-wall
    ask: M_AB
    why: >
      The slip adds its own moments to those of the load. It turns the wall the way that the load would, and so
      relieves it.
    problem:
      beam: {spans: [5], supports: [fixed, fixed], EI: 20000}
      loads: [{udl: 24}, {rotation: 0.001, at: A}]
      method: slope-deflection

  - id: slope-deflection-unknowns
    question: The equations that are solved in the slope-deflection method are those of
    right: equilibrium, with displacements as the unknowns
    wrong:
      - compatibility, with displacements as the unknowns
      - equilibrium, with forces as the unknowns
      - compatibility, with forces as the unknowns
    why: >
      It is a displacement method. Giving the members at a joint one rotation satisfies compatibility from the start.

  - id: slope-deflection-strains
    question: The slope-deflection equations allow for the deformation caused by
    right: bending alone
    wrong:
      - bending and shear
      - bending and axial force
      - axial force alone
    why: >
      They come from the curvature of the member. Its length is taken as fixed, and shear strain is neglected.
