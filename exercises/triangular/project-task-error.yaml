title: A wrong task duration
kind: find-error
points: 2
method: triangular
params:
  min: {from: 4, to: 7}
  mode: {from: 9, to: 12}
  max: {from: 16, to: 22}
prompt: |
  A project task is triangular with minimum $a = {{min}}$, mode $b = {{mode}}$ and maximum $c = {{max}}$ days.
  This working has one mistake.
hints:
  - step: choice
    text: Check the comparison as well as the arithmetic. Is the result on the side of the mode that it should be?
