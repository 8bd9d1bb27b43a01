title: Bags of flour
points: 2
ready-made: true
method: normal-inverse
count: 2
params:
  mean: {from: 20, to: 40, step: 5}
  sd: {from: 6, to: 9}
prompt: |
  Bags of flour are heavier than their label by a normal amount, with mean {{mean}} g and standard deviation {{sd}} g.
  With a normal table or a calculator, generate the excess of two bags.
hints:
  - step: z
    text: Find the $Z$ that has the area $\rn{R}$ to its left.
  - step: z
    text: If $\rn{R}$ is below 0.5, then $Z$ is negative.
