title: Where the generator breaks
kind: concept
lesson: deriving
prompt: |
  A density is $1/4$ from 0 to 3, and $1/8$ from 3 to 5. At which $\rn{R}$ does its generator change from one formula to the other?
choices:
  - text: At 0.75
    right: true
    feedback: That is the area of the first piece, $F(3)$.
  - text: At 0.6
    feedback: That is the first piece’s share of the width. What counts is its share of the area.
  - text: At 0.25
    feedback: That is the height of the first piece. Multiply it by the width.
  - text: At 3
    feedback: That is the break in $x$. No random number is above 1.
hints:
  - Work out $F(3)$.
