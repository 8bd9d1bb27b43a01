title: A box that is too low
kind: concept
lesson: bounded-rejection
prompt: |
  A density on $[0, 1]$ peaks at 2.5, but a program rejects under a box of height 2. What happens?
choices:
  - text: It runs as usual, but values near the peak are too rare.
    right: true
    feedback: It samples the density with its top cut off at 2, and gives no sign of it.
  - text: The variates are right, and come faster.
    feedback: They come faster, but a candidate with density 2.5 is now accepted no more often than one with density 2.
  - text: Values near the peak never occur.
    feedback: They always pass the test. They just cannot pass it more often than always.
  - text: It never accepts anything.
    feedback: A lower box makes the heights smaller, so more pass.
hints:
  - What is the chance of acceptance where the density is above the box?
