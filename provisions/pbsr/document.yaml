format: 1
name: PBSR
title: >
  Performance-Based Seismic Retrofit (PBSR) Methodology for Multi-Story Buildings with Full-Scale Experimental
  Validation (P. Bahmani, PhD dissertation, Colorado State University, 2015)
note: >
  A research method, not a code. Its text is read first-hand, without its figures. What it quotes from ASCE 7-10 and
  FEMA P-807 is graded secondary, and cited by the dissertation's own sections.
not_encoded:
  - Time-history analysis and the cyclic rules of the wall models (Chapter 4). Peak drifts are inputs.
  - The choice of where retrofit elements go (§5.2, step 7). A proposed layout is checked.
  - Design for a probability of non-exceedance over 50% (§2.2.4.1). Such a target needs peak drifts to confirm it.
  - The reduction factors of Borzi and others (§2.2.2.5), which are only cited. Eq. 3-7 serves, or R is given.
  - The stiffness of a steel frame from its sections (Table 5-6).
  - The sizing of tie-down rods (§5.3.2), and the strength rules of the local code (§2.2.3, step 8). The engineer
    answers for them.
  - FEMA P-807, other than its rule for combining sheathing.
