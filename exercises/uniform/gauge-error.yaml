title: An interval that spans zero
points: 2
precision: 4
method: uniform
count: 3
params:
  a: {from: -0.85, to: -0.25, step: 0.05}
  b: {from: 0.3, to: 1.2, step: 0.05}
prompt: |
  A gauge’s error is uniform between ${{a}}$ and ${{b}}$ mm. Generate three errors, each with its sign.
hints:
  - step: width
    text: Subtracting a negative lower end makes the width larger than $b$.
