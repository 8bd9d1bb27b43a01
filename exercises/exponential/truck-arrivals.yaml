title: Trucks at a depot
kind: working
points: 4
ready-made: true
method: exponential
convention: stated
count: 2
params:
  mean: {one-of: [4, 5, 8, 12.5, 16, 20, 25]}
prompt: |
  Trucks reach a depot at random, on average every {{mean}} minutes. Generate two gaps with
  $\vx{X} = -\frac{1}{\lambda}\ln(1 - \rn{R})$, and show each step.
hints:
  - step: rate
    text: “Every {{mean}} minutes” is a mean. The rate is 1 over it.
  - step: x
    text: The logarithm of a number below 1 is negative, and $\vx{X}$ must be positive.
