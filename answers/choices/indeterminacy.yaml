topic: Indeterminacy and stability
questions:
  - id: equilibrium-in-indeterminate
    question: In a statically indeterminate structure, the equations of equilibrium
    right: hold, but are too few to give all the forces
    wrong:
      - do not hold
      - hold only for the structure as a whole
      - hold only at the supports
    why: >
      Every part of any structure at rest is in equilibrium. There are only more unknown forces than equations, so
      compatibility is needed too.

  - id: parallel-reactions
    question: A plane beam rests on four rollers, all on level surfaces. Under general loads it is
    right: unstable, since nothing resists a push along it
    wrong:
      - stable and determinate
      - stable, with one redundant
      - stable, with two redundants
    why: >
      Parallel reactions cannot balance a force across their direction, however many there are. A count alone never
      proves stability.

  - id: settlement-of-determinate
    question: One support of a simply supported beam sinks a little. This causes
    right: a movement, but no bending moment
    wrong:
      - a sagging moment
      - a hogging moment
      - a shear force, but no bending moment
    why: >
      A determinate structure follows its supports as a rigid body. With no load, equilibrium alone makes every
      reaction zero.

  - id: adding-a-support
    question: A rigid support is added at a joint of a stable frame, where it stops a movement. As a result
    right: the static indeterminacy rises, and the kinematic falls
    wrong:
      - both indeterminacies rise
      - both indeterminacies fall
      - the static indeterminacy falls, and the kinematic rises
    why: >
      The support brings one more unknown force, and takes away one unknown displacement.

  - id: superposition-fails
    question: In a linearly elastic structure, which of these cannot be found by adding the effects of separate loads?
    right: The strain energy
    wrong:
      - The reactions
      - The deflections
      - The bending moments
    why: >
      The energy is quadratic in the loads, so that of two loads together has a cross term. The others are linear.
