title: A wrong checkout time
kind: find-error
points: 2
method: empirical
mistakes: [unsorted, no-offset, no-subtraction, inverted-slope]
params:
  data: {count: 5, from: 1.1, to: 6.5, step: 0.1}
prompt: |
  Five checkouts took {{data}} minutes. This working interpolates their empirical CDF from 0, and has one mistake.
hints:
  - step: choice
    text: Draw up the slope table yourself, and compare.
