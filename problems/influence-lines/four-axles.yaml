title: Train of four axles
tags: [hard, moving load, axles, absolute maximum]
question: >-
  Axles of 60, 120, 120 and 80 kN, in that order from the left and 2, 3 and 2 m apart, cross a simple span AB of 20
  m. Find the greatest bending moment at 8 m from A, and where the 60 kN axle then stands. Find also the greatest
  bending moment anywhere in the span.
beam: {spans: [20], supports: [pin, roller]}
moving: {axles: [60, 120, 120, 80], gaps: [2, 3, 2]}
method: muller-breslau
# Worked separately, trying each axle: the second governs at 8 m, and the third, 25/19 m from the resultant, overall.
expect: {moving max BM at 8: 1448, position for moving max BM at 8: 6, moving max BM: 1498.223684210526}
