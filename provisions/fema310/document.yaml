format: 1
name: FEMA 310
title: Handbook for the Seismic Evaluation of Buildings, a Prestandard (1998)
note: >
  Not read first-hand. It is encoded from the worked examples of UFC 3-330-03A, which quote it, and
  from Virk (2010), who writes of its successor ASCE 31-03 but largely in this handbook's words.
not_encoded:
  - The checklist for regions of low seismicity (§3.6).
  - The structural checklists of building types other than C1 and C2 (§3.7).
  - The nonstructural checklists (§3.9). The engineer answers for them as a whole.
  - The story limits of Table 3-3. The engineer confirms that Tier 1 is enough.
  - Story shears by line of resistance, for flexible diaphragms.
  - Tiers 2 and 3.
