title: An average that will not settle
kind: concept
lesson: heavy-tails
prompt: |
  The mean of your Cauchy variates is 0.4 after a thousand of them, and −7.9 after a million. What should you conclude?
choices:
  - text: Nothing is wrong, because this distribution has no mean to settle on.
    right: true
    feedback: The average of any number of Cauchy variates is again Cauchy, with the same scale. Use the median.
  - text: The random numbers must be faulty.
    feedback: Perfect ones do the same. Now and then one variate outweighs all those before it.
  - text: A million is too few, and a billion would settle it.
    feedback: The law of large numbers needs a mean, and there is none.
  - text: The tangent was worked out in degrees.
    feedback: That would keep every variate close to the centre.
hints:
  - What does the law of large numbers assume?
