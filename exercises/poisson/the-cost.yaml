title: What the product rule costs
kind: concept
lesson: poisson
ready-made: true
given:
  mean: {from: 4, to: 9}
  right: "1000*({{mean}} + 1)"
  short: "1000*{{mean}}"
  double: "2000*{{mean}}"
prompt: |
  You generate 1000 Poisson variates with mean {{mean}} by the product rule. How many random numbers should you
  expect to use?
choices:
  - text: "{{right}}"
    right: true
    feedback: A count of $n$ takes $n + 1$ numbers, so each variate takes $\alpha + 1$ on average.
  - text: "{{short}}"
    feedback: That counts the arrivals. How do you find out that there are no more?
  - text: "1000"
    feedback: Inversion takes one number for each variate, but the product rule goes on multiplying.
  - text: "{{double}}"
    feedback: Each round takes one random number. There is no second one for the test.
hints:
  - How many numbers does it take to get $\vx{N} = 0$?
