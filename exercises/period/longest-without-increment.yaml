title: The longest period with no increment
kind: concept
lesson: period
given:
  m: {one-of: [64, 128, 256, 1024]}
  quarter: "{{m}}/4"
  half: "{{m}}/2"
  less: "{{m}} - 1"
prompt: |
  A generator has $c = 0$ and $m = {{m}}$. What is the longest period that any multiplier and seed can give?
choices:
  - text: '{{quarter}}'
    right: true
    feedback: That is $m/4$. It takes an odd seed, and $a \bmod 8$ equal to 3 or 5.
  - text: '{{half}}'
    feedback: An odd seed stays odd, but reaches only half of the odd integers.
  - text: '{{less}}'
    feedback: '$m - 1$ needs a prime modulus.'
  - text: '{{m}}'
    feedback: That needs an increment.
hints:
  - The modulus is a power of 2.
