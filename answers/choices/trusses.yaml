topic: Trusses
questions:
  - id: apex-deflection
    ask: delta_B
    why: >
      Every bar that the unit load stresses adds to the sum, each with its own rigidity.
    problem:
      truss:
        joints: {A: [0, 0], B: [4, 3], C: [8, 0]}
        members: {AB: {}, BC: {}, AC: {EA: 2EA}}
        supports: {A: pin, C: roller}
      loads: [{point: 36, at: B}]
      method: unit-load

  - id: bracket-deflection
    ask: delta_B
    why: >
      The tie stretches and the strut shortens, and both lower the joint.
    problem:
      truss:
        joints: {A: [0, 0], B: [4, 0], C: [0, 3]}
        members: {AB: {EA: 2EA}, BC: {}}
        supports: {A: pin, C: pin}
      loads: [{point: 27, at: B}]
      method: unit-load

  - id: zero-force-bar
    question: Three bars meet at an unloaded joint of a plane truss, and two of them are in line. The third
    right: has no force
    wrong:
      - is in tension
      - is in compression
      - carries half the force of the others
    why: >
      It is the only bar with a component across the line of the other two.

  - id: short-redundant-bar
    question: The one redundant bar of a truss is made too short, and is forced into place. That bar is then
    right: in tension
    wrong:
      - in compression
      - unstressed until a load acts
      - in bending
    why: >
      It must be stretched to reach its joints, and the rest of the truss holds it so.

  - id: tension-coefficient-is
    question: A bar's tension coefficient is its tension divided by its
    right: length
    wrong:
      - area
      - axial rigidity
      - extension
    why: >
      The component of its force along any axis is then the coefficient times the bar's projection on that axis.
