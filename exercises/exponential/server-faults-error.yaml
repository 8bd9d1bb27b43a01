title: A wrong time between faults
kind: find-error
points: 2
method: exponential
params:
  rate: {one-of: [0.2, 0.25, 0.4, 2, 3, 5]}
prompt: |
  A server faults at random, at a rate of {{rate}} a day. Someone has generated the days until its next
  fault with $\ln(1 - \rn{R})$, and made one mistake.
hints:
  - step: choice
    text: Redo each line on your own calculator, from the numbers in it.
