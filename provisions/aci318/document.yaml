format: 1
name: ACI 318-95
title: Building Code Requirements for Structural Concrete (1995)
note: >
  Not read first-hand. It holds the member strengths that the UFC's worked examples quote. Every strength is nominal,
  with no strength reduction factor.
not_encoded:
  - Moment strength of flanged sections, and of a section bent about both axes at once.
  - Slenderness of columns, torsion, punching shear, prestressing and spiral columns.
  - The reductions of shear strength and bond for lightweight concrete.
  - Limits on the spacing of ties, and all other detailing.
  - The strength of beam-column joints, for which the UFC follows FEMA 310.
