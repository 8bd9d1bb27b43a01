title: The chance of an interval
kind: concept
lesson: variates
given:
  low: {from: 0.15, to: 0.35, step: 0.05}
  high: {from: 0.6, to: 0.9, step: 0.1}
  length: "{{high}} - {{low}}"
  rest: "1 - {{length}}"
prompt: |
  A part is sent for rework when its random number falls between {{low}} and {{high}}.
  What share of all parts is reworked in the long run?
choices:
  - text: "{{length}}"
    right: true
    feedback: For a uniform $\rn{R}$, the chance of an interval is its length.
  - text: "{{high}}"
    feedback: That is $P(\rn{R} \le {{high}})$, which includes the numbers below {{low}} too.
  - text: "{{rest}}"
    feedback: That is the share of parts that are not reworked.
  - text: It depends on the seed
    feedback: The seed decides which parts are reworked, but not the long-run share.
hints:
  - The density of $\rn{R}$ has height 1. What is the area over this interval?
