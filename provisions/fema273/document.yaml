format: 1
name: FEMA 273
title: NEHRP Guidelines for the Seismic Rehabilitation of Buildings (1997)
note: >
  Not read first-hand. FEMA 356 grew out of it, so it is encoded as that prestandard with the differences that the
  worked examples of UFC 3-330-03A show. Where they do not show a provision, that the two agree is recalled.
adopts:
  - {document: fema356, clause: Chapters 2 to 7, evidence: recalled}
not_encoded:
  - Everything that is not encoded of FEMA 356.
  - Its own tables of m-factors and deformation limits. Those of FEMA 356 stand in, and some of their cells differ.
  - Its own limits on each procedure (§2.9) and its rule for overturning (§2.11.4). Those of FEMA 356 stand in.
  - Foundations (Chapter 4), apart from the presumptive bearing capacity of a footing.
