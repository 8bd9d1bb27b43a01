title: Intervals and slopes
kind: working
points: 4
method: empirical
convention: stated
count: 2
params:
  data: {count: 4, from: 5, to: 40}
prompt: |
  Unloading four vans took {{data}} minutes. Number the intervals from 1, with the first starting at 0.
  Fill in the working for two more vans.
hints:
  - step: slope
    text: Each of the four intervals has probability 0.25, so its slope is its width over 0.25.
  - step: excess
    text: Subtract the probability of all earlier intervals from $\rn{R}$ before you multiply.
