format: 1
name: UFC 3-330-03A
title: Seismic Evaluation and Rehabilitation for Buildings, Tier 3 (the body is TI 809-05, 1999)
note: >
  This edition is cancelled, and its pages are stamped so. Use it only where a contract still names it, or for study.
  It was read first-hand, in a copy without its figures. Tier 3 stands apart from the document ufc because it takes
  Chapter 7's criteria for a pushover, where the first two tiers take FEMA 310's.
adopts:
  - {document: ufc_rehab, clause: §5-2b(3), evidence: primary}
not_encoded:
  - what: The tables of TI 809-04, Chapter 7. The engineer states their values, or confirms those that stand in.
    open_as: [rotations_confirmed]
  - what: The limits of TI 809-04 on story drift (Table 5-2).
    open_as: [drift_tolerated]
  - what: The nonlinear dynamic procedure, which §5-2b(2) advises against.
    open_as: [ufc.tier3_method]
  - what: The reduced demand on a marginal component (§6-1a(2)(a)).
    harmless: It can only lower a demand, and a pushover's results count as they are entered.
