title: A pallet’s percentile
kind: find-r
points: 2
method: empirical-grouped
params:
  edges: [100, 150, 250, 400]
  frequencies: {count: 3, total: 1, step: 0.05}
prompt: |
  Pallet weights are generated from this table, by interpolation. Which random number gives the weight below?

  | kg | 100 to 150 | 150 to 250 | 250 to 400 |
  |---|---|---|---|
  | Share | {{frequencies.1}} | {{frequencies.2}} | {{frequencies.3}} |
hints:
  - step: number
    text: Find the weight’s class, and how far along that class it lies.
  - step: number
    text: Take that fraction of the class’s share, and add all the earlier shares.
