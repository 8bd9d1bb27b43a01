title: The same seed twice
kind: concept
lesson: random-numbers
prompt: |
  You run a simulation twice with the same seed, and get the same mean wait to every digit. What does that show?
choices:
  - text: Only that the generator is deterministic.
    right: true
    feedback: The same seed gives the same numbers. For a second estimate, use other numbers.
  - text: That the estimate is very precise.
    feedback: The second run is a copy of the first, and adds no evidence.
  - text: That the generator’s period is too short.
    feedback: A generator with any period repeats itself from the same seed.
  - text: That the numbers are not independent.
    feedback: Independence is about the numbers within a run.
hints:
  - What decides each number that the generator gives?
