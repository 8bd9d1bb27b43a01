title: Early failures
points: 3
precision: 4
method: weibull
count: 3
params:
  scale: {from: 150, to: 400, step: 50}
  shape: {one-of: [0.4, 0.5, 0.8]}
prompt: |
  New circuit boards are at their weakest. Their life in days is Weibull with shape {{shape}} and scale {{scale}}.
  Generate three lifetimes. The power magnifies rounding, so keep your digits.
hints:
  - step: power
    text: With a shape below 1, the exponent $1/\beta$ is above 1.
