# The statements that Virk (2010) does not print.
format: 1
evidence: recalled

adopted:
  [shear_stress_by_strength, flat_slab_frames, crack_limit, side_opening_limit, captive_columns, column_hinge_shear,
   column_shear_strength, no_shear_failures, joint_column_moments, joint_beam_moments, strong_column,
   beam_bars, column_splices, beam_splices, column_ties, stirrups, joint_ties, joint_eccentricity, hooks,
   secondary_hinge_shear, secondary_shear_strength, deflection_compatibility, flat_slabs,
   diaphragm_continuity, plan_irregularities, diaphragm_openings, pile_caps, wall_cracks, complete_frames,
   wall_redundancy, coupling_beams, wall_aspect_ratio, wall_overturning, wall_confinement,
   wall_opening_bars, wall_thickness, openings_at_walls, foundation_deterioration,
   foundation_capacity_applies, foundation_overturning, foundation_ties, deep_foundations]

provisions:
  shear_stress_limit:
    title: Limit on the average shear stress in concrete
    clause: §3.7.8, §3.7.9
    replaces: fema310.shear_stress_limit
    symbol: v_lim
    unit: psi
    range: 10 psi to 500 psi
    interpretation: The greater of the two limits governs. Virk (2010) applies 100 psi alone.
    formula: max(100 psi, shear_stress_by_strength)

  prestressed_frames:
    title: Prestressed frame elements
    clause: §3.7.8S
    replaces: fema310.prestressed_frames
    follow_up: Tier 2 §4.4.1.4.4
    judgement: >
      Where a hinge could form in a moment frame, any average prestress by §3.5.3.8 is at most 700 psi and at most
      a sixth of the concrete's strength.
    check: strands = 0 or average_prestress <= min(700 psi, fc / 6)

  sloping_site:
    title: Sloping site
    clause: §3.8
    replaces: fema310.sloping_site
    follow_up: Tier 2 §4.7.3.5
    applies: foundation_capacity_applies and level = IO
    judgement: Across the building, the depth of embedment differs by no more than one story.
    check: grade_difference <= first(height)
