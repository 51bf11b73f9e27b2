format: 1
name: FEMA 302
title: NEHRP Recommended Provisions for Seismic Regulations for New Buildings and Other Structures (1997)
note: Not read first-hand. Only the strengths of anchor bolts in masonry are encoded, as UFC 3-330-03A quotes them.
not_encoded:
  - Anchor bolts near an edge, and the overlap of their breakout cones.
  - Everything outside §11.3.12.
