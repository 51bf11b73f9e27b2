format: 1
name: UFC 3-330-03A
title: Seismic Evaluation and Rehabilitation for Buildings, Chapter 7 (the body is TI 809-05, 1999)
note: >
  This edition is cancelled, and its pages are stamped so. Use it only where a contract still names it, or for study.
  It was read first-hand, in a copy without its figures. Chapter 7 adopts FEMA 273 and replaces parts of it.
  The chapters on evaluation adopt FEMA 310 instead, and are the document ufc.
adopts:
  - {document: fema273, clause: §7-2f, evidence: primary}
not_encoded:
  - The tables of TI 809-04, Chapter 7. The engineer states their values, or confirms those that stand in.
  - The rules of TI 809-04 on when a dynamic or nonlinear analysis is needed. The engineer answers for them.
  - The detailing of new work to FEMA 302 (§7-2f(4)). The engineer answers for it.
  - The choice of a concept (§7-2e) and the contract documents (§7-3).
