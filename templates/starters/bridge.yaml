# A suspension bridge. Solve it with:  tutor solve bridge.yaml -o bridge.html
title: Suspension bridge with a three-hinged stiffening girder

bridge:
  span: 100
  dip: 10
  hinges: 3                       # of the girder; or 2, optionally with theory: elastic
  cables: 1                       # how many share the loads
  dead: 8                         # a UDL that the cables carry alone

# Bare numbers are in kN and m. Positions are from A.
loads:
  - {point: 200, at: 25}
# moving: {udl: 20, length: 30}   # then ask for, say, moving max BM at 25

find: [T_max, BM at 25, SF at 75]
