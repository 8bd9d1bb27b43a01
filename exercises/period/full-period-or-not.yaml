title: Which has the full period?
kind: concept
lesson: period
ready-made: true
given:
  m: {one-of: [32, 64, 128]}
  good: {from: 5, to: 25, step: 4}
  bad: "{{good}} + 2"
  odd: {from: 3, to: 15, step: 2}
  even: "{{odd}} + 1"
prompt: |
  Which of these generators has the full period $m = {{m}}$?
choices:
  - text: '$a = {{good}}$, $c = {{odd}}$'
    right: true
    feedback: The increment is odd, and 4 divides $a - 1$.
  - text: '$a = {{good}}$, $c = {{even}}$'
    feedback: Here $c$ and $m$ share the factor 2.
  - text: '$a = {{bad}}$, $c = {{odd}}$'
    feedback: 2 divides $a - 1$, but 4 does not.
  - text: '$a = {{good}}$, $c = 0$'
    feedback: With $c = 0$, the integer 0 leads only to itself.
hints:
  - The only prime in {{m}} is 2, and 4 divides it.
