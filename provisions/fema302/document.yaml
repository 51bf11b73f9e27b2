format: 1
name: FEMA 302
title: NEHRP Recommended Provisions for new buildings (1997)
note: >
  Not read first-hand. It holds what UFC 3-330-03A quotes: the strengths of anchor bolts in concrete and masonry, and
  the test of whether a concrete wall needs boundary zones.
not_encoded:
  - Anchor bolts near an edge or in a thin member, and the overlap of their breakout cones in masonry.
  - The design and detailing of boundary zones, where a wall needs them.
  - Everything outside §9.1.1.13, §9.2.4 and §11.3.12.
