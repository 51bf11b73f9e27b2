format: 1
evidence: secondary
source: UFC 3-330-03A, example D1

provisions:
  frame_redundancy:
    title: Redundancy of frames
    clause: §3.7.8
    follow_up: Tier 2 §4.4.1.1.1
    answers: [C, NC]
    judgement: Each direction has two or more frames, each of at least 2 bays (3 for Immediate Occupancy).
    check: frames >= 2 and bays >= (if level = IO then 3 else 2)

  interfering_walls:
    title: Interfering walls
    clause: §3.7.8
    follow_up: Tier 2 §4.4.1.2.1
    judgement: Gaps separate every infill wall from the frame around it.
    interpretation: A panel listed under infills is tight against its frame, so it fails the statement.
    check: presumed(count(infill) = 0) and infills_isolated

  shear_stress_by_strength:
    title: Shear stress limit from the concrete's strength
    clause: §3.7.8, §3.7.9
    symbol: v_c
    unit: psi
    range: 10 psi to 500 psi
    formula: 2 * sqrt(fc / 1 psi) * 1 psi

  shear_stress_limit:
    title: Limit on the average shear stress in concrete
    clause: §3.7.8, §3.7.9
    symbol: v_lim
    unit: psi
    range: 10 psi to 500 psi
    interpretation: >
      The statement offers two limits without saying which. The lesser governs, as in the UFC's example D1.
    formula: min(100 psi, shear_stress_by_strength)

  column_shear:
    title: Shear stress in concrete columns
    clause: §3.7.8
    follow_up: Tier 2 §4.4.1.4.1
    answers: [C, NC]
    judgement: By the quick check of §3.5.3.2, the columns' average shear stress is under the limit.
    check: column_shear_stress < shear_stress_limit

  column_axial_stress:
    title: Axial stress in concrete columns
    clause: §3.7.8
    follow_up: Tier 2 §4.4.1.4.2
    answers: [C, NC]
    judgement: >
      In columns that resist overturning, either the gravity stress is under a tenth of the concrete's
      strength, or the overturning stress by §3.5.3.6 is under three tenths.
    check: end_column_gravity_stress < 0.10 * fc or overturning_stress < 0.30 * fc

  column_dowels:
    title: Concrete columns at the foundation
    clause: §3.7.8
    follow_up: Tier 2 §4.6.3.2
    answers: [C, NC]
    judgement: >
      Dowels join every concrete column to its foundation.
      For Immediate Occupancy they can carry the column's strength in tension.

  flat_slab_frames:
    title: Flat slab frames
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.3
    answers: [C, NC]
    judgement: The moment frames have beams, and do not rely on a flat slab between the columns.
    check: not slabs_act_as_beams

  prestressed_frames:
    title: Prestressed frame elements
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.4
    judgement: No member of the moment frames is prestressed or post-tensioned.

  captive_columns:
    title: Short captive columns
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.5
    answers: [C, NC]
    judgement: >
      Every column's height over depth is at least 50% of that of its story's typical column
      (75% for Immediate Occupancy).
    check: least_column_slenderness >= (if level = IO then 75% else 50%) * typical_column_slenderness

  column_hinge_shear:
    title: Shear in a frame column with hinges at both ends
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.6
    symbol: V_e
    unit: kip
    range: more than 0 kip
    formula: 2 * frame_column.probable_moment / frame_column.clear_height

  column_shear_strength:
    title: Shear strength of a frame column
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.6
    symbol: V_n
    unit: kip
    range: more than 0 kip
    formula: >
      aci318.Vc(frame_column.axial_load, frame_column.width, frame_column.depth, frame_column.effective_depth)
      + aci318.Vs(frame_column.tie_area, frame_column.effective_depth, frame_column.tie_spacing)

  no_shear_failures:
    title: No shear failures
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.6
    answers: [C, NC]
    judgement: The columns can form hinges at both ends before any frame member fails in shear.
    interpretation: The columns are checked, as in the UFC's example D1.
    check: column_hinge_shear <= column_shear_strength

  joint_column_moments:
    title: Sum of the columns' moment strengths at a joint
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.7
    symbol: M_col
    unit: kip-in
    range: more than 0 kip-in
    formula: joint.column_moment_above + joint.column_moment_below

  joint_beam_moments:
    title: Sum of the beams' moment strengths at a joint
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.7
    symbol: M_beam
    unit: kip-in
    range: more than 0 kip-in
    formula: joint.beam_moment_positive + joint.beam_moment_negative

  strong_column:
    title: Strong column, weak beam
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.7
    answers: [C, NC]
    judgement: At each frame joint the columns together have at least 1.2 times the moment strength of the beams.
    check: joint_column_moments >= 1.2 * joint_beam_moments

  beam_bars:
    title: Beam bars
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.8
    judgement: >
      In each frame beam, two top bars, two bottom bars, and a quarter of the bars placed for either
      moment at the joints run from end to end.
    check: >
      frame_beam.continuous_top_bars >= 2 and frame_beam.continuous_bottom_bars >= 2
      and frame_beam.continuous_share >= 25%

  column_splices:
    title: Column bar splices
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.9
    judgement: >
      Column laps are longer than 35 bar diameters (50 for Immediate Occupancy), inside ties no more than
      8 bar diameters apart.
    check: >
      frame_column.splice_length > (if level = IO then 50 else 35) * frame_column.bar_diameter
      and frame_column.splice_tie_spacing <= 8 * frame_column.bar_diameter

  beam_splices:
    title: Beam bar splices
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.10
    judgement: Beam laps lie more than a quarter of the span from the joints, and away from possible hinges.
    check: frame_beam.splice_distance > frame_beam.span / 4 and not frame_beam.splice_near_hinge

  column_ties:
    title: Column tie spacing
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.11
    answers: [C, NC]
    judgement: Frame column ties are at most d/4 apart everywhere, and at most 8 bar diameters where hinges could form.
    check: >
      frame_column.tie_spacing <= frame_column.effective_depth / 4
      and frame_column.hinge_tie_spacing <= 8 * frame_column.bar_diameter

  stirrups:
    title: Stirrup spacing
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.12
    judgement: >
      Beam stirrups are at most d/2 apart everywhere. Where hinges could form, they are also within
      d/4 and 8 bar diameters.
    check: >
      frame_beam.stirrup_spacing <= frame_beam.effective_depth / 2
      and frame_beam.hinge_stirrup_spacing <= min(8 * frame_beam.bar_diameter, frame_beam.effective_depth / 4)

  joint_ties:
    title: Joint reinforcing
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.13
    answers: [C, NC]
    judgement: Ties continue through the beam-column joints, no more than 8 bar diameters apart.
    check: joint.has_ties and joint.tie_spacing <= 8 * joint.bar_diameter

  joint_eccentricity:
    title: Joint eccentricity
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.14
    applies: level = IO
    judgement: A beam's center line misses its column's by no more than 20% of the column's least side.
    check: joint.eccentricity <= 20% * joint.column_side

  hooks:
    title: Stirrup and tie hooks
    clause: §3.7.8S
    follow_up: Tier 2 §4.4.1.4.15
    applies: level = IO
    answers: [C, NC]
    judgement: Stirrups and ties end in hooks bent at least 135° into the core.
    check: min(frame_beam.hook_angle) >= 135 deg and min(frame_column.hook_angle) >= 135 deg
