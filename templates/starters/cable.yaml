# A cable problem. Solve it with:  tutor solve cable.yaml -o cable.html
title: Cable between supports at two levels

cable:
  span: 60
  drop: 3                         # B below A
  dip: 9                          # the lowest point, below A; or dip: {at: 20, depth: 6}, or length: 64, or H: 500
  # weight: 0.2                   # per length of cable, with no other load: a catenary
  stress: 600 MPa                 # allowable, for the area
  anchor: {over: saddle, angle: 45, tower: 15}  # or over: pulley

# Bare numbers are in kN and m. Positions are horizontal, from A.
loads:
  - {udl: 10}
  # - {point: 40, at: 20}

find: [T_max, length, dip at 20]  # the reactions and H come unasked
