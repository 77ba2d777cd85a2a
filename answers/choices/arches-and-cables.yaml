topic: Arches and cables
questions:
  - id: parabola-under-udl
    question: A three-hinged parabolic arch carries a load that is uniform over its whole span. Its rib has
    right: a normal thrust, but no bending moment or radial shear
    wrong:
      - a bending moment, but no normal thrust
      - a radial shear, but no bending moment
      - its greatest bending moment at the quarter points
    why: >
      The rib has the shape of the load's moment diagram, so the thrust cancels the beam's moment everywhere.

  - id: warming-two-hinged
    question: A two-hinged arch between rigid abutments is warmed. Its horizontal thrust
    right: rises
    wrong:
      - falls
      - stays the same
      - changes its direction
    why: >
      The rib would spread if it were free, and the abutments push it back.

  - id: rib-shortening-effect
    question: In a loaded two-hinged arch, the shortening of the rib
    right: lowers the thrust, and adds a sagging moment
    wrong:
      - raises the thrust, and adds a hogging moment
      - lowers the thrust, and adds a hogging moment
      - changes neither the thrust nor the moments
    why: >
      It acts like a fall of temperature. With less thrust, less of the beam's sagging moment is cancelled.

  - id: cable-shape-in-plan
    question: A light cable carries a load that is uniform in plan. It hangs in
    right: a parabola
    wrong:
      - a catenary
      - an arc of a circle
      - two straight lines
    why: >
      Its slope grows in proportion to the horizontal distance. A catenary needs a load that is uniform along the
      cable itself.

  - id: saddle-on-rollers
    question: "A suspension cable is clamped to a saddle that rolls freely on its tower. On the two sides of the saddle, these are equal:"
    right: the horizontal pulls
    wrong:
      - the tensions
      - the vertical pulls
      - the slopes
    why: >
      The rollers can pass no horizontal force to the tower. It is over a smooth pulley that the tensions are equal.
