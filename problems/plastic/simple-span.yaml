title: Collapse of a simple span
tags: [easy, collapse, point load]
question: >-
  A simply supported beam AB of span 6 m carries 45 kN at 2 m from A. Its plastic moment is 120 kN·m. Find the
  greatest bending moment under this load, and the load factor at collapse.
beam: {spans: [6], supports: [pin, roller], Mp: 120}
loads:
  - {point: 45, at: 2}
method: plastic-kinematic
# Worked separately: the beam is determinate, so it fails when Wab/L reaches Mp.
expect: {load_factor: 2, BM at 2: 60}
