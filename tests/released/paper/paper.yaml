title: Theory of Structures II, mid-term
institution: A college
course: Structures
date: 4 March
duration: 90
instructions: [Answer every question., Show your working.]
seed: 7
students: roster.csv
style: {figures: 4}
tolerance: 2%
questions:
  - {topic: continuous-beam, method: moment-distribution, marks: 16}
  - {topic: truss, difficulty: hard}
  - {topic: arch, difficulty: easy, ask: [H]}
  - {file: propped.yaml, marks: 8}
  - {derive: three-moment, marks: 8}
  - {explain: plastic hinge, marks: 2}
  - {choice: any, count: 6, marks: 6}
