format: 1
name: AISC LRFD 1994
title: Load and Resistance Factor Design Specification for Structural Steel Buildings, in the Manual's second edition
note: >
  Not read first-hand. It holds the steel strengths that the UFC's worked examples quote. Every strength is nominal:
  multiply by a resistance factor for a design strength, and pass the expected yield stress for an expected one.
not_encoded:
  - Local buckling of noncompact and slender sections, and flexural-torsional buckling.
  - Elastic lateral-torsional buckling, beyond the limiting length Lr.
  - Web shear, concentrated forces, panel zones and combined forces.
  - Slip, prying, eccentric bolt and weld groups, and bolts in combined tension and shear.
  - The Manual's tables of section properties. They are arguments.
