title: The price of three more digits
kind: concept
lesson: numerical-inversion
prompt: |
  Bisection has pinned a variate down to three decimals. About how many more evaluations of the CDF does it need for six?
choices:
  - text: Ten.
    right: true
    feedback: Each halves the gap, and $2^{10}$ is about 1,000.
  - text: One.
    feedback: Newton’s method can double the digits in a step. Bisection only halves the gap.
  - text: Three.
    feedback: That would shrink the gap by a factor of 8, which is less than one digit.
  - text: A thousand.
    feedback: That is the cost of trying evenly spaced values. Halving is far quicker.
hints:
  - The gap must become 1,000 times smaller.
