# FEMA 310's checks that close a deficiency of Tier 1 serve Tier 3 too, with the pushover's criteria for each row.
format: 1
evidence: device

provisions:
  action_accepted:
    title: The row meets the criteria of the tier that decides
    clause: §5-2a(4), §5-2b(3)
    replaces: fema310.action_accepted
    cases:
      - when: route = nonlinear
        then: >
          all(or_else(ufc_tier3.pushover_rotation, yes) and or_else(ufc_tier3.pushover_brace, yes)
              and or_else(ufc_tier3.pushover_force, yes) over sense)
      - otherwise: >
          all(or_else(deformation_controlled, yes) and or_else(force_controlled, yes)
              and or_else(column_interaction, yes) over sense)

  column_laps_evaluated:
    title: The concrete columns are accepted, and some are taken as limited by their laps
    clause: §5-2b(3)
    check: >
      columns_evaluated
      and any(coverage.member_group = column_bending and (action.behavior = splice or coverage.from_member))
      or unknown("it takes a row for the bending of a column whose behavior is splice")

  beam_bars_evaluated:
    title: The concrete beams are accepted, and some are taken as limited by their laps or anchorage
    clause: §5-2b(3)
    check: >
      beams_evaluated
      and any(coverage.member_group = beam_bending and (action.behavior in [splice, embedment] or coverage.from_member))
      or unknown("it takes a row for the bending of a beam whose behavior is splice or embedment")
