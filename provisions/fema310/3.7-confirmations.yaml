# These checklists are not known to be complete, so none lets a building comply on its own statements.
format: 1
evidence: device

provisions:
  w1_confirmed:
    title: Checklists confirmed for light wood frames (W1, W1A)
    clause: §3.7.1
    answers: [C, NC]
    judgement: &recalled >
      The library's statements for this type are recalled, and may be incomplete. The engineer has compared them
      with the standard's basic checklist, and its supplemental one where required, and the building also meets
      whatever the standard adds or puts more strictly.

  w2_confirmed:
    title: Checklists confirmed for commercial wood frames (W2)
    clause: §3.7.2
    answers: [C, NC]
    judgement: *recalled

  s1_confirmed:
    title: Checklists confirmed for steel moment frames (S1, S1A)
    clause: §3.7.3
    answers: [C, NC]
    judgement: *recalled

  s2_confirmed:
    title: Checklists confirmed for steel braced frames (S2, S2A)
    clause: §3.7.4
    answers: [C, NC]
    judgement: *recalled

  s3_confirmed:
    title: Checklists confirmed for light steel frames (S3)
    clause: §3.7.5
    answers: [C, NC]
    judgement: *recalled

  s4_confirmed:
    title: Checklists confirmed for steel frames with concrete walls (S4)
    clause: §3.7.6
    answers: [C, NC]
    judgement: *recalled

  s5_confirmed:
    title: Checklists confirmed for infilled steel frames (S5, S5A)
    clause: §3.7.7
    answers: [C, NC]
    judgement: *recalled

  c2a_confirmed:
    title: Checklists confirmed for concrete walls with flexible diaphragms (C2A)
    clause: §3.7.9
    answers: [C, NC]
    judgement: *recalled

  c3_confirmed:
    title: Checklists confirmed for infilled concrete frames (C3, C3A)
    clause: §3.7.10
    answers: [C, NC]
    judgement: *recalled

  pc1_confirmed:
    title: Checklists confirmed for tilt-up walls (PC1, PC1A)
    clause: §3.7.11
    answers: [C, NC]
    judgement: *recalled

  pc2_confirmed:
    title: Checklists confirmed for precast frames (PC2, PC2A)
    clause: §3.7.12
    answers: [C, NC]
    judgement: *recalled

  rm1_confirmed:
    title: Checklists confirmed for reinforced masonry with flexible diaphragms (RM1)
    clause: §3.7.13
    answers: [C, NC]
    judgement: *recalled

  rm2_confirmed:
    title: Checklists confirmed for reinforced masonry with stiff diaphragms (RM2)
    clause: §3.7.14
    answers: [C, NC]
    judgement: *recalled

  urm_confirmed:
    title: Checklists confirmed for unreinforced masonry (URM, URMA)
    clause: §3.7.15
    answers: [C, NC]
    judgement: >
      The library's statements for this type follow a draft of ASCE 31, and may be incomplete. The engineer has
      compared them with the standard, which allows Tier 1 for this building, and the building also meets whatever
      the standard adds or puts more strictly.
    description: >
      UFC 3-330-03A §4-2b amends Table 3-3 of FEMA 310 in order to allow Tier 1 for these buildings, so that
      handbook on its own may not allow it.
