format: 1
name: ASCE 31-03
title: Seismic Evaluation of Existing Buildings (2003)
note: >
  Not read first-hand. The standard grew out of FEMA 310, and is encoded as that handbook with the changes
  known from Virk (2010) or recalled. Equation and table numbers are cited only as FEMA 310's.
  Where Virk does not show a provision, that it is unchanged from FEMA 310 is itself recalled.
adopts:
  - {document: fema310, clause: Chapter 3, evidence: recalled}
not_encoded:
  - The checklist for low seismicity (§3.6).
  - The structural checklists of building types other than C1 and C2 (§3.7).
  - The nonstructural checklists (§3.9). The engineer answers for them as a whole.
  - The story limits for further evaluation (§3.4). The engineer confirms that Tier 1 is enough.
  - Story shears by line of resistance, for flexible diaphragms.
  - Tiers 2 and 3.
