title: Two-span beam with a fixed end
beam: {spans: [3, 4], supports: [pin, roller, fixed]}
loads:
  - {point: 100, on: AB, at: 1.5}
  - {udl: 60, on: BC}
expect: {M_BA: 545/8, M_CB: 1375/16, V_A: 655/24, V_B: 36145/192, V_C: 7965/64}
