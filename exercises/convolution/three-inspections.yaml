title: A line of inspections
kind: working
points: 4
ready-made: true
method: erlang
params:
  k: {from: 2, to: 3}
  mean: {from: 12, to: 30, step: 6}
prompt: |
  A part passes {{k}} inspections in turn. Their times are exponential with equal means, and together they average {{mean}}
  minutes. Generate one part’s total time.
hints:
  - step: stage
    text: Share the mean among the inspections.
  - step: log
    text: Multiply the random numbers, and take one logarithm.
