title: Which number placed the fault?
kind: find-r
points: 2
method: uniform
count: 2
params:
  a: {from: 12, to: 30}
  b: {from: 47, to: 90}
prompt: |
  A simulation places faults uniformly along a cable, between kilometre {{a}} and kilometre {{b}}. Its log
  shows where two faults fell. Which random numbers did it draw?
hints:
  - step: number
    text: Going backwards is just the CDF, $\rn{R} = F(\vx{X})$.
  - step: number
    text: What fraction of the way from {{a}} to {{b}} is each fault?
