# An arch problem. Solve it with:  tutor solve arch.yaml -o arch.html
title: Two-hinged parabolic arch

arch:
  shape: parabolic                # or circular
  span: 40
  rise: 8                         # for springings at two levels, the crown's height above each: [8, 10]
  hinges: 2                       # 3, 2 or 0
  # EI: 2e6                       # leave it out to keep the symbol
  # EA: 8e6                       # allows for rib shortening
  # tie: 4e5                      # the EA of a tie between the springings

# Bare numbers are in kN and m. Positions are horizontal, from A.
loads:
  - {point: 60, at: 10}
  - {udl: 12, from: 20, to: 40}
  # - {temperature: 30, alpha: 1.2e-5}
  # - {settlement: 10 mm, at: B, direction: right}

find: [BM at 10, thrust left of 10, SF left of 10]  # the reactions come unasked; try delta_C or IL H
