# Braced frames (§3.7.4), light frames (§3.7.5) and steel frames with concrete walls (§3.7.6).
format: 1
evidence: recalled

provisions:
  brace_redundancy:
    title: Redundancy of braced frames
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.1
    answers: [C, NC]
    judgement: Each direction has two or more braced lines, each of at least 2 braced bays (3 for Immediate Occupancy).
    check: braced_lines >= 2 and braced_bays >= (if level = IO then 3 else 2)

  brace_stress_limit:
    title: Limit on the average axial stress in braces
    clause: §3.7.4
    symbol: f_lim
    unit: ksi
    range: 5 ksi to 70 ksi
    interpretation: The statement offers two limits. The lesser governs, as it does for shear in concrete.
    formula: min(18 ksi, 0.50 * steel_yield)

  brace_axial_stress:
    title: Axial stress in braces
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.2
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.4, the braces' average axial stress is under the limit.
    interpretation: >
      A story with no brace in the direction of loading fails. A light frame (S3) may have moment frames
      in one direction, so there the engineer answers.
    check: max(brace_stress, line_factor * brace_stress) < brace_stress_limit and (has_braces or S3 in systems)

  has_braces:
    title: The story has a brace along the direction of loading
    clause: §3.5.3.4
    evidence: device
    formula: braces > 0

  braced_column_splices:
    title: Splices in braced frame columns
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.3
    applies: level = IO
    judgement: Each column splice in a braced frame is as strong in tension as the column.

  brace_slenderness:
    title: Slenderness of braces
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.4
    judgement: Any brace that must carry compression has a KL/r under 120.
    check: compression_brace_slenderness < 120

  brace_connections:
    title: Strength of brace connections
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.5
    judgement: A brace would yield before its connections fail.

  brace_joint_bracing:
    title: Out-of-plane bracing of brace connections
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.1.6
    applies: level = IO
    judgement: Where braces meet a beam's bottom flange away from a column, that point is held against moving sideways.

  k_bracing:
    title: K-bracing
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.2.1
    judgement: No braces meet a column between floors.

  tension_only_braces:
    title: Tension-only braces
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.2.2
    applies: level = IO
    judgement: In a building of over two stories, tension-only braces give at most 70% of the lateral strength.
    check: story_count <= 2 or tension_only_share <= 70%

  chevron_bracing:
    title: Chevron bracing
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.2.3
    applies: level = IO
    judgement: No bay is braced in a V or an inverted V.

  concentric_joints:
    title: Concentric joints
    clause: §3.7.4
    follow_up: Tier 2 §4.4.3.2.4
    applies: level = IO
    judgement: The center lines of braces, beams and columns meet at a point.

  openings_at_braces:
    title: Openings at braced frames
    clause: §3.7.4
    follow_up: Tier 2 §4.5.1.5
    judgement: >
      Floor openings alongside a braced frame take up less than 25% of its length (15% for Immediate Occupancy).
    check: brace_side_opening_share < side_opening_limit

  light_wall_panels:
    title: Light wall panels
    clause: §3.7.5
    follow_up: Tier 2 §4.6
    judgement: >
      Wall panels of metal, fiberglass or cement sheet are fastened to both framing and foundation.
      For Immediate Occupancy the fastenings are as strong as the panels.

  light_roof_panels:
    title: Light roof panels
    clause: §3.7.5
    follow_up: Tier 2 §4.6
    judgement: >
      Roof panels of metal, plastic or cement sheet are fastened to the framing.
      For Immediate Occupancy the fastenings are as strong as the panels.

  roof_panel_fasteners:
    title: Connections between roof panels
    clause: §3.7.5
    follow_up: Tier 2 §4.6
    judgement: Fasteners between roof panels are at most 12 in apart (8 in for Immediate Occupancy).
    check: roof_panel_fastener_spacing <= (if level = IO then 8 in else 12 in)

  boundary_column_splices:
    title: Splices in steel columns within shear walls
    clause: §3.7.6
    follow_up: Tier 2 §4.4.2.2
    applies: level = IO
    judgement: A steel column encased in the end of a shear wall has splices as strong in tension as itself.

  wall_to_frame_connections:
    title: Connections of concrete walls to steel frames
    clause: §3.7.6
    follow_up: Tier 2 §4.4.2.2
    judgement: >
      The shear walls are fastened to the steel beams and columns.
      For Immediate Occupancy the fastenings are as strong as the walls.

  boundary_column_anchorage:
    title: Shear wall boundary columns
    clause: §3.7.6
    follow_up: Tier 2 §4.6.3
    evidence: secondary
    source: Virk (2010) §3.6.2
    judgement: >
      Columns at the ends of shear walls are held down to the foundation.
      For Immediate Occupancy the anchorage is as strong in tension as the column.
