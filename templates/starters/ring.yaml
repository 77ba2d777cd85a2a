# A circular beam curved in plan. Solve it with:  tutor solve ring.yaml -o ring.html
title: Ring beam on six columns

ring:
  radius: 4
  columns: 6                      # or an arc: angle: 90, with ends: cantilever or fixed
  # EI: 2                         # these two matter only between fixed ends
  # GJ: 1

loads:
  - {udl: 50}                     # kN per metre of arc
