title: Fixed beam with a half-span load and a couple
tags: [hard, fixed beam, couple, part load]
beam: {spans: [8], supports: [fixed, fixed]}
loads:
  - {udl: 18, from: 0, to: 4}
  - {moment: -32, at: 6}
method: double-integration
find: [max BM, deflection at 4]
# M_AB = −11wL²/192 + Mb(2a − b)/L² and M_BA = 5wL²/192 + Ma(2b − a)/L². The rest is by Macaulay's method.
expect: {M_AB: -76, M_BA: 36, V_A: 63, max BM: 137/4, deflection at 4: 128/EI}
