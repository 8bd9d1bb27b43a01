title: Shuttle trips
points: 2
ready-made: true
method: uniform
count: 3
params:
  a: {from: 8, to: 15}
  b: {from: 19, to: 32}
prompt: |
  An airport shuttle takes between {{a}} and {{b}} minutes, with every time equally likely. Generate three trips.
hints:
  - step: x
    text: Start at the shortest time, and go the fraction $\rn{R}$ of the way to the longest.
  - step: x
    text: $\vx{X} = a + (b - a)\rn{R}$
