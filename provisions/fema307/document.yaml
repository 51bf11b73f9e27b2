format: 1
name: FEMA 307
title: "Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources (1998)"
note: >
  Read first-hand and transcribed by a model. It is the background to FEMA 306, which holds the procedures and was not
  read. What it quotes from FEMA 306, FEMA 273 or ATC-40 is cited as theirs and graded secondary.
not_encoded:
  - The damage guides of FEMA 306, which set severity from crack widths and spalling. The engineer states the severity.
  - The factors for Extreme damage, for unreinforced masonry and for infill panels, and most of those of guide RC3H.
  - Repairs, and the factors after repair, other than those of the example in chapter 7.
  - Sliding of concrete walls, boundary-zone crushing, splice slip and buckling. The engineer states their outcome.
  - The strengths of reinforced masonry, of unreinforced spandrels and of infill, and all out-of-plane behavior.
  - The sudden loss of strength when a lap splice fails (§5.1.3).
  - The cut-offs of FEMA 306 §7.3.2 between sequences of modes in squat unreinforced walls.
  - The damping of the damaged building, which is an input, and the pushover analysis itself.
  - The response histories of the oscillators in chapter 6.
