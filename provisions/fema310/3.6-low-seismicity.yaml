# The checklist's other statements are those of the same names in §3.7 to §3.9.
format: 1
evidence: device

provisions:
  low_seismicity_checklist:
    title: Checklist confirmed for low seismicity
    clause: §3.6
    answers: [C, NC]
    judgement: >
      The library's statements for low seismicity are recalled, and may be incomplete. The engineer has compared
      them with the standard's checklist, and the building also meets whatever that adds or puts more strictly.
