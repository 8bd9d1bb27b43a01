title: The number that gives no arrival
kind: concept
lesson: poisson-process
ready-made: true
given:
  n: {from: 4, to: 12}
  more: "{{n}} + 1"
  fewer: "{{n}} - 1"
  twice: "2 * {{n}}"
prompt: |
  A run of a Poisson process up to its horizon has {{n}} arrivals. How many random numbers did it take?
choices:
  - text: '{{more}}'
    right: true
    feedback: One for each arrival, and one for the gap that passed the horizon.
  - text: '{{n}}'
    feedback: Then the run would not yet know whether another arrival comes in time.
  - text: '{{twice}}'
    feedback: Thinning takes pairs. At a steady rate, a gap takes one number.
  - text: '{{fewer}}'
    feedback: The first arrival needs a gap too, from time 0.
hints:
  - How does the run know that there are no more arrivals?
