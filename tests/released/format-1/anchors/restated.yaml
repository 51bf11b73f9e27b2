# The first release could change a town or a step only by restating the whole of it.
format: 1
title: Restated lists
proposer: A test
status: draft
changes:
  - replace: bcp2007.place
    was: a9979320
    input:
      choices:
        [Bahawalpur, Faisalabad, Islamabad, Karachi, Kotli_Sattian, Lahore, Multan, Murree, Muzaffarabad, Peshawar,
         Quetta, Rawalpindi, Taxila, elsewhere]
    reason: A town is added.
  - replace: bcp2007.zone_of_place
    was: f32e94de
    provision:
      table:
        rows: place
        grid: |
          place                                   | zone
          Bahawalpur, Faisalabad, Lahore, Multan  | "2A"
          Islamabad, Karachi, Rawalpindi, Taxila  | "2B"
          Kotli_Sattian, Murree, Peshawar, Quetta | "3"
          Muzaffarabad                            | "4"
          elsewhere                               | *
        notes: {"*": look it up}
    reason: A town is added, and one is moved.
  - replace: bcp2007-static.drift
    was: e36c24f4
    step: {checks: [analysis_follows_code, story_drift]}
    reason: A check is dropped.
