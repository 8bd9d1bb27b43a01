title: Two oven temperatures
kind: working
points: 5
ready-made: true
method: box-muller
params:
  mean: {from: 40, to: 60, step: 5}
  variance: {one-of: [36, 49, 64, 81]}
prompt: |
  A drying oven’s temperature, in °C, is normal with mean {{mean}} and variance {{variance}}. Generate two by Box–Muller.
hints:
  - step: z1
    text: The first number gives the radius, and the second the angle in radians.
  - step: sd
    text: Multiply each $Z$ by the standard deviation, which is not what you were given.
