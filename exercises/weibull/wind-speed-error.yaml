title: A wrong wind speed
kind: find-error
points: 2
ready-made: true
method: weibull
mistakes: [log10, shape-scale, power-not-root]
params:
  scale: {from: 6, to: 10}
  shape: {one-of: [1.6, 2, 2.5]}
prompt: |
  Wind speed at a turbine is Weibull with scale $\alpha = {{scale}}$ m/s and shape $\beta = {{shape}}$.
  This working, which uses $\ln(1 - \rn{R})$, has one mistake.
hints:
  - step: choice
    text: Check the numbers that were put in, as well as the arithmetic.
