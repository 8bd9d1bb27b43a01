title: A file size gone wrong
kind: find-error
points: 2
method: pareto
params:
  scale: {from: 6, to: 12}
  shape: {one-of: [1.5, 2.5, 3]}
prompt: |
  File sizes are Pareto with scale {{scale}} MB and shape {{shape}}. One line of this working is wrong.
hints:
  - step: choice
    text: Check the exponent, and then whether the result is above the scale.
