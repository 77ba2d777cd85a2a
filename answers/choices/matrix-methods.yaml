topic: Matrix methods and finite elements
questions:
  - id: singular-stiffness
    question: The stiffness matrix of a stable structure is singular
    right: only before its supports are applied
    wrong:
      - always
      - only after its supports are applied
      - only if the structure is determinate
    why: >
      Until it is supported it can move as a rigid body with no force, so the loads do not fix its displacements.

  - id: order-of-stiffness
    question: The matrix that is inverted in the stiffness method has as many rows as the structure has
    right: unknown joint displacements
    wrong:
      - redundants
      - members
      - reactions
    why: >
      Its order is the degree of kinematic indeterminacy. That of the flexibility method is the static one.

  - id: stiffness-coefficient-is
    question: A stiffness coefficient is the force at one coordinate for a unit displacement at another, while all other coordinates are
    right: held at zero
    wrong:
      - free to move
      - given unit loads
      - given unit displacements
    why: >
      It is a flexibility coefficient that is measured with the others free. So only the whole matrices are inverses.

  - id: shape-functions-add
    question: At any point of a bar element, its shape functions add up to
    right: one
    wrong:
      - zero
      - its length
      - the number of its nodes
    why: >
      If every node moves by the same amount, so must every point between them.

  - id: dam-is-plane-strain
    question: A cross-section of a long, straight dam is best analysed in
    right: plane strain
    wrong:
      - plane stress
      - pure torsion
      - axial symmetry
    why: >
      The material on either side stops the section from straining along the dam, though it is stressed that way.
