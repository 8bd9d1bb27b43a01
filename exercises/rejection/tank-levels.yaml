title: Tank levels by rejection
kind: working
points: 3
ready-made: true
method: uniform-rejection
steps: [accept]
count: 3
params:
  lower: {from: 0.3, to: 0.45, step: 0.05}
prompt: |
  At the start of a day, the share of a tank that is full is uniform from {{lower}} to 1. Generate three days’ shares by
  acceptance-rejection.
hints:
  - step: accept
    text: Skip each number below the lower end, and keep the others as they are.
