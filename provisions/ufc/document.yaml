format: 1
name: UFC 3-330-03A
title: Seismic Evaluation and Rehabilitation for Buildings (the body is TI 809-05, 1999)
note: >
  This edition is cancelled, and its pages are stamped so. Use it only where a contract still names it, or for study.
  It was read first-hand, in a copy without its figures. It adopts FEMA 310 and replaces parts of it.
  What it takes from TI 809-04 is known only from its worked examples.
adopts:
  - {document: fema310, clause: "§4-2, §5-1", evidence: primary}
not_encoded:
  - The procedures for geologic hazards in TI 809-04, Appendix F. The engineer answers for them.
  - The rules of TI 809-04 on when a dynamic or nonlinear analysis is needed. The engineer answers for them.
  - The factors ap and Rp of TI 809-04, Table 10-1. They are inputs.
  - The drift limits for nonstructural components (§5-3c) and NFPA 13 (§9-4d). The engineer answers for them.
  - Rehabilitation concepts and cost estimates (§6-1c, §6-2c), and the conduct of an independent review (§10-3).
  - The strengthening options for gypsum diaphragms and mat foundations (§8-2f(2), §8-2g(4)).
