format: 1
evidence: recalled

provisions:
  steel_deterioration:
    title: Deterioration of steel
    clause: §3.7.3
    follow_up: Tier 2 §4.3.3.3
    judgement: The steel members and connections that carry gravity or lateral load show no rust, cracks or other decay.

  steel_drift:
    title: Drift of steel moment frames
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.1
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.1, the drift ratio is under 0.025 (0.015 for Immediate Occupancy).
    check: max(drift_ratio, line_factor * drift_ratio) < (if level = IO then 0.015 else 0.025)

  steel_axial_stress:
    title: Axial stress in steel columns
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.2
    answers: [C, NC]
    judgement: >
      In columns that resist overturning, either the gravity stress is under a tenth of the yield strength, or
      the overturning stress by §3.5.3.6 is under three tenths.
    check: >
      end_column_gravity_stress < 0.10 * steel_yield
      or max(overturning_stress, first(line_factor) * overturning_stress) < 0.30 * steel_yield

  moment_connections:
    title: Moment connections
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.3
    answers: [C, NC]
    judgement: Each moment connection is as strong as the members or the panel zone that it joins.

  panel_zones:
    title: Panel zones
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.4
    judgement: Each panel zone can carry the shear that 0.8 of its girders' summed moment strengths would cause.
    check: panel_zone_capacity_share >= 0.8

  steel_column_splices:
    title: Splices in moment frame columns
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.5
    judgement: A column splice joins both flanges and the web. For Immediate Occupancy it is as strong as the column.

  steel_strong_column:
    title: Strong column, weak beam, in steel frames
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.6
    judgement: >
      In each story of each frame, the columns are stronger than the beams at over 50% of the joints
      (75% for Immediate Occupancy).
    interpretation: For Immediate Occupancy both 50% and 75% are recalled. The stricter is used.
    check: strong_column_joint_share > (if level = IO then 75% else 50%)

  compact_members:
    title: Compact members
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.7
    judgement: The frame members' flanges and webs meet AISC's limits for compact sections.

  beam_penetrations:
    title: Beam penetrations
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.8
    applies: level = IO
    judgement: Holes in a frame beam's web are under a quarter of its depth, and lie in the middle half of its span.
    check: web_opening_depth_share < 25% and web_openings_central

  continuity_plates:
    title: Girder flange continuity plates
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.9
    applies: level = IO
    judgement: At each moment joint, plates carry the girder flanges across the column.

  joint_bracing:
    title: Out-of-plane bracing of joints
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.10
    applies: level = IO
    judgement: Each beam-column joint is held against moving out of the frame's plane.

  bottom_flange_bracing:
    title: Bottom flange bracing
    clause: §3.7.3
    follow_up: Tier 2 §4.4.1.3.11
    applies: level = IO
    judgement: The frame beams' bottom flanges are held against moving sideways.

  transfer_to_steel_frames:
    title: Transfer to steel frames
    clause: §3.7.3
    follow_up: Tier 2 §4.6.2.2
    answers: [C, NC]
    judgement: >
      The diaphragms are joined to pass their load into the steel frames.
      For Immediate Occupancy the joints match the frames' shear strength.

  steel_column_bases:
    title: Steel columns at the foundation
    clause: §3.7.3
    follow_up: Tier 2 §4.6.3.1
    answers: [C, NC]
    judgement: >
      The lateral system's steel columns are anchored to the foundation.
      For Immediate Occupancy the anchorage is as strong as the column or the foundation.
