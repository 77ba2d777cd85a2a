title: Hinges forming one by one in a fixed beam
tags: [medium, collapse, fixed beam, redistribution]
question: >-
  A uniform beam AB of span 6 m is built in at both ends and carries 90 kN at 2 m from A. Its plastic moment is 120
  kN·m. Find the elastic end moments under this load. Then raise the load, and find the load factor at collapse.
beam: {spans: [6], supports: [fixed, fixed], Mp: 120}
loads:
  - {point: 90, at: 2}
method: plastic-hinge-by-hinge
# The handbook values: collapse at W = 2MpL/ab, and elastic end moments of Wab²/L² and Wa²b/L².
expect: {load_factor: 2, M_AB: -80, M_BA: 40}
