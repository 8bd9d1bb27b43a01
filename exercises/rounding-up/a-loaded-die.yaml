title: A die that rounds to the nearest
kind: concept
lesson: rounding-up
prompt: |
  A program rolls a die as $1 + 5\rn{R}$, rounded to the nearest whole number. What does it give?
choices:
  - text: 1 and 6 come half as often as each other face.
    right: true
    feedback: Only the stretch from 1 to 1.5 rounds to 1, but all of 1.5 to 2.5 rounds to 2.
  - text: A fair die.
    feedback: It gives the right faces, but compare the stretch of $[1, 6]$ that rounds to each.
  - text: It never gives a 6.
    feedback: Any $\rn{R}$ above 0.9 does.
  - text: 1 and 6 come twice as often as each other face.
    feedback: An end face can be reached from one side only.
hints:
  - Which values of $\rn{R}$ give a 1, and which a 2?
