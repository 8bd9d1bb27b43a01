title: What the shape says
kind: concept
lesson: weibull
given:
  shape: {one-of: [2.2, 2.8, 3.4, 4.1]}
prompt: |
  A bearing’s life is fitted by a Weibull distribution with shape {{shape}}. What does that say about it?
choices:
  - text: It wears out, so an old bearing is at more risk than a new one.
    right: true
    feedback: A shape above 1 means a risk that grows with age, so replacing bearings early can pay.
  - text: Its risk of failing is the same at every age.
    feedback: That is a shape of exactly 1, the exponential.
  - text: It is most at risk when new.
    feedback: That takes a shape below 1.
  - text: It lasts {{shape}} units of time on average.
    feedback: The shape has no units. The scale sets the size of a lifetime.
hints:
  - Which shape gives the exponential, and on which side of it is this one?
