format: 1
title: Stair check
document: stairs
basis: [steepest]
steps:
  geometry: {title: Geometry, clause: §2, checks: [not_steep, even, handrail]}
