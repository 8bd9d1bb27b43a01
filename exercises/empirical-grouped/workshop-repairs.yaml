title: A workshop’s repair log
points: 3
ready-made: true
method: empirical-grouped
count: 3
params:
  edges: [0.5, 1, 2, 4, 8]
  frequencies: {count: 4, total: 100, step: 5}
prompt: |
  A workshop has logged 100 repairs. Generate three repair times.

  | Hours | 0.5 to 1 | 1 to 2 | 2 to 4 | 4 to 8 |
  |---|---|---|---|---|
  | Repairs | {{frequencies.1}} | {{frequencies.2}} | {{frequencies.3}} | {{frequencies.4}} |
hints:
  - step: excess
    text: Turn the counts into probabilities, and add them up as you go.
  - step: slope
    text: In the class that holds $\rn{R}$, the slope is its width over its probability.
