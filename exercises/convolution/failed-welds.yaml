title: Welds that fail
kind: working
points: 2
ready-made: true
method: binomial
steps: [success]
count: 2
params:
  n: 5
  p: {from: 0.2, to: 0.4, step: 0.05}
prompt: |
  A frame has {{n}} welds, and each fails its test with chance {{p}}. Take one random number for each weld, which fails if
  the number is at most that chance. Generate the failures on two frames.
hints:
  - step: success
    text: The second frame starts with the sixth number.
