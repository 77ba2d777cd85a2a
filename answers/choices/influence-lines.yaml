topic: Influence lines
questions:
  - id: ordinate-of-a-prop
    ask: IL BM at B at 7
    why: >
      The ordinate is the moment at B with a unit load at that place.
    problem:
      beam: {spans: [4, 6], supports: [fixed, roller, roller], EI: [EI, 2EI]}

  - id: ordinate-means
    question: An ordinate of the influence line for the moment at a section is
    right: the moment at that section, with a unit load at the ordinate
    wrong:
      - the moment at the ordinate, with a unit load at that section
      - the moment at the ordinate, under the real loads
      - the deflection at the ordinate, under the real loads
    why: >
      The section stays fixed and the load moves. In a bending moment diagram it is the other way round.

  - id: straight-influence-lines
    question: The influence lines for the forces in a determinate beam are
    right: made of straight pieces
    wrong:
      - parabolas
      - cubic curves
      - straight only if its rigidity is constant
    why: >
      One release makes it a mechanism, whose parts move without bending.

  - id: absolute-maximum
    question: Under a train of loads on a simple span, the moment under a chosen load is greatest when midspan is
    right: halfway between that load and the resultant
    wrong:
      - under that load
      - under the resultant
      - under the leading load
    why: >
      The moment is the product of two lengths whose sum is fixed, so it is greatest when the load is as far from one
      support as the resultant is from the other.
