format: 1
name: FEMA 310
title: Handbook for the Seismic Evaluation of Buildings, a Prestandard (1998)
note: >
  Not read first-hand. It is encoded from the worked examples of UFC 3-330-03A, which quote it, and
  from Virk (2010), who writes of its successor ASCE 31-03 but largely in this handbook's words.
not_encoded:
  - The general checklist, for a building that fits no type (§3.7).
  - A checklist for unreinforced masonry bearing walls at Immediate Occupancy (§3.7.15).
  - >
    Any statement that the library lacks for low seismicity (§3.6), for types other than C1 and C2 (§3.7) or for
    nonstructural components (§3.9). The engineer confirms those checklists against the standard.
  - The story limits of Table 3-3. The engineer confirms that Tier 1 is enough.
  - Tributary weights under flexible diaphragms (§3.5.2.2). The engineer gives the share of the worst line.
  - The special procedure for unreinforced masonry (§4.2).
  - The Tier 2 period of a flexible diaphragm or from the modes (§4.2). The engineer gives it in place of T.
  - >
    The m-factors of steel, masonry and wood, but for steel beams and infill panels at Immediate Occupancy (§4.2).
    The engineer states them.
  - The Tier 2 clauses for single deficiencies (§4.3 to §4.8). The engineer answers for them as a whole.
  - Tier 3 (Chapter 5).
