# What commit 462f55e knew by name, and the values that it took, with ranges in SI base units. Never edit this folder.
ids:
  aci318: [root_fc_limit, root_fc, vc, concrete_shear, beam_concrete_shear, tie_shear, Vc, Vs, tie_shear_limit, Vn, mu,
    friction_stress, friction_shear, friction_strength, required_Avf, ld_over_db, ld, Ve, ldh, straight_length, rho, has_least_steel,
    alpha_c_between, alpha_c, vn, wall_shear_limit, wall_Vn, diaphragm_vn, required_rho_n, Ec, Ec_from_weight, flange_overhang,
    bar_tension, Pn, block_depth, balanced_block_depth, Mn]
  aisc1997: [Fye, tube_wall_limit, tube_is_compact, flange_bracing_force]
  asce31: [benchmark_year, Fa, Fv, story_shear, anchor_factor, anchor_force, average_prestress, shear_stress_limit, prestressed_frames,
    sloping_site, adjacent_buildings, urm_shear_limit, rm_shear_limit, straight_sheathing_limit, brace_stress_limit, unblocked_span,
    wall_anchorage, anchor_spacing, anchor_stiffness, J]
  fema310: [use_foundation_limit, period_by_story_count, level, seismicity, systems, benchmark_year, benchmark, exempt,
    wholly_exempt, benchmark_site, checklists, screened, other_checklists, tier1_sufficient, W, C, V, V_foundation, weight_above,
    story_shear, flexible_diaphragms, line_factor, class_by_velocity, class_by_blow_count, class_by_strength, class_from_soil,
    site, Fa, Fv, SDS, SD1, Sa_descending, Sa, spectrum_at, spectrum, story_count, with_masonry, Ct, T, T_by_stories, m_frame,
    unreinforced_walls, m_wall, m_brace, brace_buckling, m_foundation_limit, m, shear_per_column, drift_ratio, cracked_share,
    beam_stiffness, column_stiffness, column_shear_stress, wall_shear_stress, wall_line_stress, has_walls, brace_stress,
    precast_girder_moment, overturning_force, overturning_stress, low_seismicity_checklist, load_path, adjacent_buildings,
    mezzanines, weak_story, soft_story, width_change, geometry, vertical_discontinuities, mass_change, mass, eccentricity_share,
    torsion, concrete_deterioration, post_tensioning_anchors, secondary_hinge_shear, secondary_shear_strength, deflection_compatibility,
    flat_slabs, diaphragm_continuity, plan_irregularities, diaphragm_openings, pile_caps, w1_confirmed, w2_confirmed, s1_confirmed,
    s2_confirmed, s3_confirmed, s4_confirmed, s5_confirmed, c2a_confirmed, c3_confirmed, pc1_confirmed, pc2_confirmed, rm1_confirmed,
    rm2_confirmed, urm_confirmed, wood_deterioration, cross_ties, span_aspect_ratio, straight_sheathing, wood_spans, unblocked_span,
    unblocked_diaphragms, bare_decks, other_diaphragms, wall_anchorage, wood_ledgers, anchor_spacing, anchor_stiffness,
    girder_connections, panel_fasteners, wood_unit_shear, straight_sheathing_limit, wood_shear_limit, wood_shear, stucco_walls,
    gypsum_walls, narrow_wood_walls, walls_through_floors, hillside_walls, cripple_walls, open_wood_walls, hold_downs, roof_chords,
    wood_posts, wood_sills, sill_bolts, infill_cracks, boundary_column_cracks, infill_connections, infill_slenderness_limit,
    infill_proportions, solid_infill, full_height_infill, precast_wall_condition, precast_wall_openings, corner_openings,
    panel_to_panel_connections, topping_slab, panel_anchors, topping_dowels, panel_bases, girder_anchor_ties, precast_connection_strength,
    precast_frames, precast_frame_ties, corbel_bearing, corbel_connections, reinforced_walls, rm_shear_limit, rm_shear,
    rm_steel, masonry_opening_bars, rm_proportions, masonry_units, masonry_joints, masonry_cracks, bed_joint_offsets, urm_shear_limit,
    urm_shear, masonry_slenderness, urm_slenderness_limit, urm_proportions, urm_sway_proportions, masonry_layup, openings_at_masonry_walls,
    openings_at_exterior_walls, steel_deterioration, steel_drift, steel_axial_stress, moment_connections, panel_zones, steel_column_splices,
    steel_strong_column, compact_members, beam_penetrations, continuity_plates, joint_bracing, bottom_flange_bracing, transfer_to_steel_frames,
    steel_column_bases, brace_redundancy, brace_stress_limit, brace_axial_stress, has_braces, braced_column_splices, brace_slenderness,
    brace_connections, brace_joint_bracing, k_bracing, tension_only_braces, chevron_bracing, concentric_joints, openings_at_braces,
    light_wall_panels, light_roof_panels, roof_panel_fasteners, boundary_column_splices, wall_to_frame_connections, boundary_column_anchorage,
    frame_redundancy, interfering_walls, shear_stress_by_strength, shear_stress_limit, column_shear, column_axial_stress,
    column_dowels, flat_slab_frames, prestressed_frames, captive_columns, column_hinge_shear, column_shear_strength, no_shear_failures,
    joint_column_moments, joint_beam_moments, strong_column, beam_bars, column_splices, beam_splices, column_ties, stirrups,
    joint_ties, joint_eccentricity, hooks, crack_limit, wall_cracks, complete_frames, wall_redundancy, wall_shear, vertical_steel_ratio,
    horizontal_steel_ratio, wall_steel, transfer_to_walls, wall_dowels, coupling_beams, wall_aspect_ratio, wall_overturning,
    wall_confinement, wall_opening_bars, wall_thickness, side_opening_limit, openings_at_walls, liquefaction, slope_failure,
    fault_rupture, foundation_performance, foundation_deterioration, pole_foundations, foundation_capacity_applies, foundation_overturning,
    foundation_ties, deep_foundations, sloping_site, nonstructural_components, nonstructural_itemized, basic_component_fails,
    supplemental_component_fails, strict_nonstructural, nonstructural_drift, masonry_partitions, ceiling_support, emergency_lighting,
    cladding_anchors, cladding_deterioration, cladding_isolation, cladding_connections, cladding_inserts, veneer_shelf_angles,
    veneer_ties, veneer_weak_planes, masonry_parapets, canopies, concrete_parapets, appendages, masonry_chimneys, chimney_anchorage,
    stair_walls, stair_details, tall_contents, emergency_power, hazardous_equipment, equipment_deterioration, attached_equipment,
    sprinkler_piping, flexible_couplings, toxic_substances, partition_drift, partition_joints, partition_tops, lay_in_tiles,
    ceiling_bracing, ceiling_edges, light_supports, pendant_lights, glazing, veneer_condition, veneer_backing, cabinets,
    access_floors, heavy_equipment, electrical_equipment, vibration_isolators, pipe_bracing, shut_off_valves, duct_bracing,
    gas_cylinders, elevators, dynamic_required, tier2_method, special_procedure, direction_analyzed, actions_complete, infills_in_table,
    vertical_motion, other_deficiencies, k, level_height, weighted_height, weighted_height_sum, Cvx, Fx, C_in_force, Fpx,
    least_diaphragm_force, diaphragm_loading, mode_counts, modal_mass_share, modal_mass_so_far, modal_mass_total, enough_modes,
    modal_period_ratio, close_modes, modal_combination, modal_correlation, modal_base_shear, V_dynamic, dynamic_scale, displacement_ratio,
    greatest_displacement_ratio, torsionally_irregular, Ax, accidental_offset, accidental_torque, accidental_torsion, plane_model,
    plane_model_factor, concurrent_share, sense_sign, QS, QG_heavy, QG_light, QG, analysis_scale, QE_along, both_directions,
    QE, QUD, J, QF_along, QF, QUF, QCN, QCE, deformation_demand, force_demand, deformation_controlled, force_controlled,
    biaxial_bending, interaction_ratio, column_interaction, action_m, m_at, m_stated, action_may_yield, m_tabulated, m_column,
    m_from_table, m_ductile_beam, m_concrete_column, m_wall_flexure, m_slab_column, m_infill_chord, m_other_concrete, m_steel_beam,
    m_infill_panel, joint_gamma, joint_strength]
  asce31_tier3: [level, objective, SXS, SX1, demand_factor, spectrum_at, side_drift_ratio, low_nonlinearity, low_pier_nonlinearity,
    period_trigger, plan_trigger, torsion_trigger, drift_trigger, orthogonal_trigger, static_suits]
  fema356: [hazard_basis, Ss_10_in_50, S1_10_in_50, exceedance_in_50_years, Ss_hazard_exponent, S1_hazard_exponent, knowledge_level,
    linear_irregularities, orthogonal_system, heavy_walls, diaphragm_strength, diaphragm_m, stabilizing_moment, directions_analysed,
    period_method, diaphragm_length, diaphragm_depth, diaphragm_thickness, diaphragm_modulus, diaphragm_unit_weight, load_pattern,
    elastic_period, shear_building, framing_type, ground_motions, motion_SXS, motion_SX1, story_peak.displacement, action_peak.rotation,
    action_peak.force, story_peak, action_peak, delivering_DCR, piers_shielded, results_displacement, pushover_story_displacement,
    level, objective, site, return_period, acceleration_at_return_period, Ss_hazard, S1_hazard, Fa_at, Fv_at, Fa, Fv, BSE1_acceleration,
    SXS, SX1, seismicity, BS, B1, Ts, T0, spectrum_at, spectrum, vertical_spectrum_at, damping_justified, knowledge, kappa,
    knowledge_suits_objective, knowledge_suits_nonlinear, static_DCR, dynamic_DCR, action_DCR, static_story_DCR, dynamic_story_DCR,
    static_weak_story, dynamic_weak_story, stated_irregular, actions_past_two, static_linear_permitted, dynamic_linear_permitted,
    static_period_limit, roof_penthouse, static_plan_limit, static_drift, static_stiffness_limit, static_torsion_limit,
    static_orthogonal, higher_mode_ratio, higher_modes, has_heavy_walls, chi, anchorage_force, anchorage_strength, anchorage_spacing,
    out_of_plane_acceleration, other_walls_out_of_plane, diaphragm_shear, diaphragm_acceptance, chords_and_ties, ROT, overturning,
    story_count, W, story_has_piers, has_piers, has_actions, has_primary_actions, analysed, story_stiffness, stability_coefficient,
    stability, p_delta_factor, gravity_additive, gravity_counteracting, components_present, components_complete, infills_in_table,
    piers_move_together, other_direction, other_chapters, Ct, period_exponent, flexible_diaphragms, diaphragm_inertia, diaphragm_weight,
    diaphragm_deflection, wall_deflection, T_diaphragm, T_urm, T, Sa, C1_at, C2_at, C3_at, C1, C2, C3, Cm, V, k, weighted_height,
    Cvx, Fx, story_shear, Fpx, overturning_moment, mode_used, omega, Tm, phi, mass_ratio_stated, mass_ratio, participation,
    total_mass_ratio, modal_mass, fundamental, T1, modal_Sa, modal_Sd, modal_displacement, modal_story_shear, modal_base_shear,
    period_ratio, correlation, combined_displacement, combined_story_shear, combined_base_shear, dynamic_factor, dynamic_story_shear,
    dynamic_base_shear, dynamic_displacement, pattern_shear_share, story_curve, story_curve_at_base, curve_is_built, pushover,
    Ki, elastic_limit, straight_to, bilinear_yield, bilinear_area, yield_displacement_for, area_excess, Vy_at, Ke_for, alpha_for,
    fit_displacement, Vy, Ke, alpha, idealised, Ti, C0_table, C0, Te_for, R_for, C1_uncapped, C1_for, C2_degrading, C2_between,
    C2_for, C3_uncapped, C3_for, displacement_for, demand_of_system, demand_of_fit, shortfall, settled_displacement, Te,
    Sa_nonlinear, R, C1_nonlinear, C2_nonlinear, C3_nonlinear, target_displacement, enough_motions, motions_scaled, motions_reach_plateau,
    motions_reach_one_second, design_response, history_story_displacement, history_pier_displacement, history_rotation_demand,
    history_force_demand, history_pier_drift, history_pier_force, history_pier_shear, history_rotation, history_force, action_sign,
    QS, QG, actions_cover_directions, actions_are_static, actions_are_dynamic, action_scale, QE_along, concurrent_share,
    QE, QF_along, QF, QUD, QUF, QCL, QCE, deformation_controlled, force_controlled, bending_ratio, interaction_ratio, column_interaction,
    model_complete, J_by_zone, J, pier_J, pier_mkQCE, pier_kQCL, story_QCE, story_mkQCE, story_kQCL, story_all, story_QUD,
    story_QUF, pier_QUD, pier_QUF, pier_deformation, pier_force, pier_shear, story_deformation, story_force, dynamic_story_QUD,
    dynamic_story_QUF, dynamic_pier_QUD, dynamic_pier_QUF, dynamic_pier_deformation, dynamic_pier_force, dynamic_pier_shear,
    dynamic_story_force, target_reached, flexible_diaphragm_pushover, pushed_far_enough, reached_displacement, Vt, strength_retained,
    two_load_patterns, results_at_target, story_displacement, pier_displacement, pier_drift_capacity, pushover_pier_drift,
    pushover_pier_force, pushover_pier_shear, pushover_rotation, pushover_force, action_criterion, action_may_yield, action_table,
    action_tabulated_m, action_stated_m, action_m, action_tabulated_rotation, action_stated_rotation, action_rotation_limit,
    steel_root_yield, flange_slenderness_share, web_slenderness_share, steel_slenderness, f_axial, steel_beam_m, steel_column_m,
    steel_beam_ductility, steel_column_ductility, beam_flexure_m, beam_other_m, column_flexure_m, beam_flexure_rotation,
    beam_other_rotation, column_flexure_rotation, wall_flexure_m, wall_shear_m, wall_flexure_rotation, wall_shear_drift,
    fm, masonry_ft, masonry_vt, masonry_expected, fme, masonry_fte, vte, masonry_modulus_for, shear_modulus_for, Em, Eme,
    Gm, Gme, heff, An, pier_Ig, pier_alpha, masonry_line_load, wall_dead_load, wall_load_additive, wall_load_counteracting,
    PE, PL, PCL, pier_compression, pier_k_for, pier_k_lower, pier_k_expected, pier_k, pier_share, pier_action, pier_mode,
    pier_QCE, pier_QCL, pier_strength, pier_m, pier_yield_displacement, pier_yield_drift, pier_drift_limit, pier_backbone,
    vme, Vbjs, rocking_strength, Vr, urm_aspect, pier_fa, fdt, diagonal_strength, Vdt, toe_strength, Vtc, urm_ductile_mode,
    urm_QCE, urm_QCL, urm_action, pier_slenderness, urm_m, urm_drift_limit, urm_c, urm_d, urm_e, urm_backbone, story_Vbjs,
    story_Vr, story_Vdt, story_Vtc, wall_position, slenderness_limit, out_of_plane_stability, out_of_plane_tension, out_of_plane_cracking,
    rm_depth, rm_block, rm_flexure_for, rm_fye, frp_stress, rm_flexure_under, rm_flexure_expected, rm_flexure_greatest,
    frp_flexure_lower, rm_shear_span, rm_root_strength, VmL, VsL, rm_shear_cap, VCL, rm_flexure_governs, rm_action, rm_QCL,
    infill_angle, infill_diagonal, infill_lambda, strut_width, strut_stiffness, infill_strength, infill_column_length, infill_beam_length,
    infill_column_shear, infill_beam_shear]
  atc40: [structural_level, damage_control_share, story_drift_curve, matching_level, drift_at, total_drift, inelastic_drift,
    story_shear, total_drift_limit, inelastic_drift_limit, roof_drift, story_drift, story_inelastic_drift, strength_loss,
    lateral_strength_retained, gravity_load_retained, elements_acceptable, pushovers_complete, higher_modes_considered,
    capacity_spectrum, fundamental_shape, first_mode_shape, roof_normalized_shape, PF1, alpha1, W, converted_pushover, secant_period,
    initial_stiffness, initial_period, loop_at, damping_at, period_at, code_acceleration, site_acceleration, code_damping,
    site_damping, site_over_code, bilinear, drawn_demand, code_elastic_spectrum, code_reduced_spectrum, site_elastic_spectrum,
    site_reduced_spectrum, behavior_type, shaking_duration, hysteretic_quality, tabulated_behavior, loop_ratio, beta_0,
    kappa, beta_eff, greatest_damping, least_SRA, least_SRV, SRA, SRV, Ca, Cv, site_spectrum, demand_spectra, described_spectra,
    code_demand, site_demand, site_spectrum_covers, demand, demand_displacement, supply_at, surplus_at, supply, crossing,
    code_displacement, site_spectrum_suffices, site_crossing, site_displacement, performance_displacement, performance_acceleration,
    effective_period, effective_damping, yield_displacement, yield_acceleration, roof_displacement, base_shear, meets_code_demand,
    meets_site_demand]
  bcp2007: [zone, place, zone_of_place, zone_of_acceleration, Z, high_zone, soil_profile, soil_not_investigated, profile_by_class,
    profile_by_velocity, profile_by_blow_count, profile_by_strength, profile_from_soil, assumed_profile, profile_from_site,
    heavy_live_load, roof_holds_snow, concrete_seismic_factor, action.phi, action.supports_offset, f1, f2, Ev, strength_combination,
    allowable_combination, greater, Eh_along, Eh, E_action, Em, in_sense, acting_dead, acting_live, acting_snow, material_factor,
    seismic_demand, special_demand, factored_action, member_strength, listed_members_checked, members_covered, occupancy_category,
    category_of_use_group, I, Ip, ordinary_occupancy, source_type, source_distance, source_magnitude, source_slip, limit_near_source_factor,
    type_of_fault, Na, Nv, Na_limited, Na_used, Ca, Cv, worse_end_drift, other_end_drift, in_plane_offset, out_of_plane_offset,
    nonparallel_system, corner_projection, diaphragm_open_area, diaphragm_stiffness_change, has_story_above, soft_story,
    mass_irregular, geometry_irregular, weak_story, mean_end_drift, greater_end_drift, transmits_torsion, torsion_irregular,
    reentrant_corner, diaphragm_irregular, even_drifts, needs_modal_distribution, has_severe_irregularity, has_offset, regular,
    structural_system, system_entry, R, Omega0, greatest_height, dual_system, light_frame, has_lesser_moment_frame, static_method,
    system_changes_with_height, dual_frame_strength, building_height, highest_zone, system_permitted, height_limit, wood_panel_stories,
    dual_frame_share, low_rise, simplified_permitted, procedure, static_permitted, extreme_weak_story, site_and_foundations,
    detailing, element_shear_ratio, ground_floor_area, r_max, rho_unbounded, rho, special_frame_redundancy, story_strength,
    W, V_period, V_cap, V_floor, V_floor_zone4, V_simplified, V, bcp_period_method, period_from_walls, base_wall.area, base_wall.length,
    analysis_period, trial_force, trial_deflection, base_wall, Ct_of_system, Ac, Ct_of_walls, Ct, T_A, T_rayleigh, T_B,
    T, Ft, level_height, Fx, story_shear, accidental_eccentricity, Ax, accidental_torsion, overturning_moment, analysis_follows_code,
    analysis_includes_p_delta, analysis_scale, Delta_S, Delta_M, drift_limit, story_drift, stability_ratio, p_delta, Ts,
    T0, spectrum_at, Sa, spectrum, least_dynamic_shear, anchored_item.kind, anchored_item.anchors, anchored_item.life_safety,
    anchored_item.weight, anchored_item.elevation, anchored_item.strength, anchored_item, Fp, item_ap, item_Rp, item_force,
    item_strength, listed_items_checked]
  common: [analysis_base_shear, effective_live_share, design_snow_load, action.component, action.kind, action.role, action.control,
    action.unit, action.dead, action.live, action.snow, action.seismic, action.intersecting, action.delivery, action.limit_force,
    action.other_axis_ratio, action.strength, action.expected_strength, action.plastic_rotation, action.peak_force, action.behavior,
    action.axial_ratio, action.shear_ratio, action.steel_ratio, action.gravity_shear_ratio, action.conforming, action.ductile,
    action.close_stirrups, action.flange_slenderness, action.web_slenderness, action.expected_yield, action.yield_rotation,
    action.m_IO, action.m_LS, action.m_CP, action.rotation_IO, action.rotation_LS, action.rotation_CP, action, sense, damping,
    gravity_load, pushover_curve, imported_modes, mode_period, mode_shape, mode_mass_ratio, hazard, mode, other_mode, building_type,
    secondary_types, performance_level, use_group, year_built, design_code, design_code_year, roof_height, stories_reach_roof,
    fc, fy, steel_yield, frame_modulus, adjacent_gap, largest_opening_share, large_openings_reinforced, direction, diaphragm_span.sheathing,
    diaphragm_span.length, diaphragm_span.depth, line_tributary_share, line_resistance_share, diaphragm_sway, wall_side_opening_share,
    exterior_side_opening_length, walls_anchored, wall_anchor_spacing, wall_anchor_strength, wall_anchor_slack, adjacent_height,
    diaphragm_span, masonry_unit_material, masonry_least_thickness, masonry_clear_height, bed_joint_offset, infill_reinforced,
    infill_cracked_through, boundary_column_crack_width, masonry_vertical_steel, masonry_horizontal_steel, masonry_bar_spacing,
    masonry_bars_reach_top, itemize_nonstructural, masonry_partition_brace_spacing, partition_drift_capacity, cladding_anchor_spacing,
    cladding_drift_capacity, cladding_bearing_connections, cladding_tie_connections, veneer_tie_spacing, veneer_area_per_tie,
    masonry_parapet_height, masonry_parapet_thickness, concrete_parapet_slenderness, canopy_anchor_spacing, masonry_chimney_height,
    masonry_chimney_width, stair_wall_slenderness, loose_contents_slenderness, unbraced_equipment_weight, unanchored_equipment_weight,
    panel_zone_capacity_share, strong_column_joint_share, web_opening_depth_share, web_openings_central, braced_lines, braced_bays,
    compression_brace_slenderness, tension_only_share, brace_side_opening_share, roof_panel_fastener_spacing, precast_connection_moment,
    precast_connections_carry_shear, perimeter_opening_share, precast_pier_aspect_ratio, anchors_per_panel, wall_anchors_develop_panels,
    corbel_bearing_length, sheathed_wall_length, weakest_wall_sheathing, wood_wall_aspect_ratio, overdriven_fastener_share,
    hillside_wall_aspect_ratio, wood_wall_opening_share, open_walls_braced, sill_bolt_spacing, sill_bolt_edges_adequate,
    frame_column.width, frame_column.depth, frame_column.effective_depth, frame_column.clear_height, frame_column.axial_load,
    frame_column.probable_moment, frame_column.tie_area, frame_column.tie_spacing, frame_column.hinge_tie_spacing, frame_column.bar_diameter,
    frame_column.splice_length, frame_column.splice_tie_spacing, frame_column.hook_angle, secondary_column.width, secondary_column.depth,
    secondary_column.effective_depth, secondary_column.clear_height, secondary_column.axial_load, secondary_column.probable_moment,
    secondary_column.tie_area, secondary_column.tie_spacing, secondary_column.ductile, frame_beam.span, frame_beam.effective_depth,
    frame_beam.bar_diameter, frame_beam.continuous_top_bars, frame_beam.continuous_bottom_bars, frame_beam.continuous_share,
    frame_beam.splice_distance, frame_beam.splice_near_hinge, frame_beam.stirrup_spacing, frame_beam.hinge_stirrup_spacing,
    frame_beam.hook_angle, joint.column_moment_above, joint.column_moment_below, joint.beam_moment_positive, joint.beam_moment_negative,
    joint.has_ties, joint.tie_spacing, joint.bar_diameter, joint.eccentricity, joint.column_side, frame_column, secondary_column,
    frame_beam, joint, shallow_foundations, has_basement, base_width, pole_embedment, footings_tied, grade_difference, frame_length,
    end_column_area, end_column_gravity_stress, pinned_bases, beam_inertia, beam_span, column_inertia, typical_column_slenderness,
    least_column_slenderness, braces, brace_area, brace_length, brace_span, brace_kind, brace_wall_slenderness, strand_force,
    strands, prestressed_area, infills_isolated, infill.height, infill.length, infill.thickness, infill.modulus, infill.shear_strength,
    infill.column_height, infill.column_inertia, infill.column_moment, infill.beam_moments, infill, analysis_method, evaluation_scope,
    model_3d, analysis_eccentricity, analysis_combination, analysis_diaphragm_force, greatest_displacement, average_displacement,
    stiff_diaphragm, masonry_condition, masonry_layup, tested_fm, tested_fme, tested_vte, tested_ft, masonry_density, masonry_thickness,
    masonry_above, floor_dead_on_wall, floor_live_on_wall, pier.direction, pier.length, pier.height, pier.thickness, pier.ends,
    pier.tributary_length, pier.role, pier.reinforcement, pier.edge_area, pier.edge_distance, pier.shear_steel, pier.flexure_m,
    pier.flexure_drift, frp_strength, frp_modulus, frp_bond_factor, pier, Ss, S1, site_class, shear_wave_velocity, blow_count,
    undrained_shear_strength, soft_clay_thickness, special_soils, liquefiable_soil_depth, seismicity_changed, height, weight,
    penthouse, columns, column_area, frames, bays, wall_area, wall_lines, strength, stiffness, system_width, plan_width,
    mass_center, rigidity_center, story, wall_crack_width, wall_cracks_clustered, wall_unit_weight, anchor_tributary_area,
    concrete_wall.thickness, concrete_wall.length, concrete_wall.height, concrete_wall.bearing, concrete_wall.unsupported_span,
    concrete_wall.vertical_bar_area, concrete_wall.vertical_bar_spacing, concrete_wall.horizontal_bar_area, concrete_wall.horizontal_bar_spacing,
    concrete_wall.boundary_tie_spacing, concrete_wall.boundary_bar_diameter, concrete_wall.floor_opening_length, coupling_beam.effective_depth,
    coupling_beam.stirrup_spacing, coupling_beam.hook_angle, coupling_beam.develops_uplift, concrete_wall, coupling_beam]
  dynamics: [correlation, period_suits]
  fema273: [least_anchorage, anchorage_per_length, anchorage_factor, anchorage_force, T0, Ts, spectrum_off_plateau, spectrum_at,
    displacement_ratio, Ax, accidental_torque, Ct, period_exponent, T_urm, T, C2_at, Cm, C123, V, inertia_force, span_force,
    span_load, span_reaction, span_shear, span_moment, span_chord_force, support_shear, uniform_share, C0, R_for, J, qc,
    contact_length, toe_load, toe_pressure, soil_holds, beam_MCE, beam_yield_rotation, axial_reserve, column_MCE, column_yield_rotation,
    steel_interaction, flexural_rigidity_share, ductility_demand, splice_stress, embedment_stress, effective_tie_shear,
    counted_tie_shear, beam_Vn, beam_shear_holds, column_Vc, column_Vn, cantilever_wall_shear, shear_stress_ratio, axial_load_ratio,
    effective_inertia, wall_behavior, wall_shear_demand, ductile_shear_ratio, ductile_shear_stress, action_may_yield, infill.strut_force,
    masonry_expected, infill_shear, column_strut_misfit, column_strut_angle, infill_column_length, beam_strut_misfit, beam_strut_angle,
    infill_beam_length, infill_frame_waived, overlay_yield, overlay_ultimate, overlay_worth_trying]
  fema302: [Ap, Ba_masonry, Ba_steel, Ba, Bv_masonry, Bv_steel, full_edge_distance, Bv, boundary_axial_limit, boundary_shear_limit,
    shear_span_ratio, needs_no_boundary_zones, anchor_area, anchor_root_fc, Ps, cone_area, Pc, pyramid_area, Pc_group, Vs,
    Vc, anchor_ratio, anchor_interaction, anchorage_holds]
  fema307: [concrete_lambda_K, concrete_lambda_Q, concrete_lambda_D, masonry_lambda_K, masonry_lambda_Q, masonry_lambda_D,
    segment.effective_height, segment.ends, segment.axial_stress, segment.prism_strength, segment.unit_strength, segment.push_test,
    segment.bond, segment.friction, segment.very_high_stress, An, aspect, vme1, vme2, restraint, pier_load, Vr, Vtc, Vbjs1,
    Vbjs2, urm_beta, Vdt, Vdt1, Vdt2, fema273_strength, fema273_mode, mode_of_strength, wall_line_strength, urm_flexure,
    urm_strength, urm_mode, urm_drift, fema273_drift, urm_drift_capacity, urm_residual_strength, segment.ductility, segment.softening_exponent,
    segment.concrete_moment_share, segment.cumulative_plastic_drift, segment.hinge_length, segment.concrete_force, segment.monotonic_ductility,
    segment.cycles, segment.fatigue, infill_lambda_K, plastic_drift_capacity, infill_lambda_Q, fatigue_exponent, fatigue_damage,
    infill_lambda_D, damaged_behavior_type, secant_period, secant_shortfall, secant_demand, loop_at, damping_at, damped_Sa,
    damped_shortfall, capacity_spectrum_demand, segment.type, segment.mode, segment.severity, segment.analyzed_mode, surveyed_wall,
    segment, component_type, observed_mode, severity, component_count, guide, survey_complete, mode_confirmed, calculated_mode,
    concrete_strength_gain, segment.thickness, segment.length, segment.gross_area, segment.clear_span, segment.effective_depth,
    segment.shear_span, segment.axial_load, segment.neutral_axis, segment.moment_strength, segment.boundary_steel, segment.web_steel,
    segment.flange_steel, segment.flange_load, segment.longitudinal_steel, segment.longitudinal_ratio, segment.transverse_ratio,
    segment.shear_steel_extent, segment.drift, segment.rocking_load, segment.lifted_end_load, segment.rocking_shear, segment.can_rock,
    segment.coupled, segment.mode_after_yield, V_mechanism, shares_shear, coupled_mechanism, coupled_Vn, shear_comes_first,
    rocks_before_yield, web_crushes_first, V_after_yield, concrete_mode, detailing_mode, governing_shear, fce, fye, root_fce,
    Me_estimate, Me, V_flexure, rho_g, alpha, beta, krc, Vc, tension_factor, Vc_net, Vs, Vp, Vn_low, Vn_high, axial_ratio,
    Vwc, V_sliding, M_rocking, V_rocking, segment.guide_repair, segment.planned_repair, segment.crack_length, segment.volume,
    spall_volume, repainted_area, fallen_ceiling_area, injection_rate, replacement_rate, mortar_rate, painting_rate, ceiling_rate,
    further_repair.cost, repair_markup, further_repair, injection_width, repair, planned_repair, volume, replaced_count,
    injection_length, replacement_volume, injection_cost, replacement_cost, mortar_cost, painting_cost, ceiling_cost, other_work_cost,
    work_cost, markup_cost, direct_cost, planned_repair_cost, restoration_cost, objective.level, objective.SXS, objective.SX1,
    objective.hysteresis_factor, objective.pre_event_capacity, objective.post_event_capacity, objective.restored_capacity,
    objective, BS, B1, T0_at, reduced_Sa, Sa_at, segment.factors_from_guide, segment.lambda_K, segment.lambda_Q, segment.lambda_D,
    lambda_K, lambda_Q, lambda_D, restored_lambda_K, restored_lambda_Q, restored_lambda_D, post_event_strength, factors_established,
    models_reflect_damage, pre_event_pushover, post_event_pushover, restored_pushover, restoration_planned, pre_event_period,
    pushover_weight, condition, pre_event_curve, post_event_curve, restored_curve, capacity_curve, Ki, period_at, yield_displacement_at,
    area_ratio, area_excess, yield_strength_at, event_acceleration, event_corner_period, event_hysteresis_factor, event_displacement,
    event_Sd, event_R, event_C1, de_estimate, de, roof_factor, p_delta_factor, strength_ratio, inelastic_factor, spectral_displacement,
    coefficient_displacement, condition_state, C2_at, target_for, target_for_strength, fit_shortfall, fit_displacement,
    Vy, Dy, Ke, Te, Sa, C1, dt, dd1, dd2, coefficient_demand, demand_method, restoration_tolerance, method, analyzed, dc,
    dd, P, performance_loss, objective_met, performance_restored]
  lrfd: [E, phi_t, tension_yield, tension_strength, slenderness, slenderness_limit, least_radius, lambda_c, elastic_share,
    column_curve, Fcr, Pn, phi_c, design_Fcr, design_Pn, design_tension_yield, phi_b, Mp, My, required_Z, Mn_from_BF, Mn,
    design_Mn, stud_shear, phi_w, Fw, fillet_weld, design_fillet_weld, weld_strength, design_weld_strength, required_weld_length,
    base_metal_tension, base_metal_shear, phi_bolt, Fv, Ft, Ab, bolt_shear, bolt_tension, design_bolt_shear, design_bolt_tension,
    bolt_bearing, net_area, shear_yield, shear_rupture, block_shear_yielding, block_shear_rupturing, block_shear, plate_radius,
    gusset_buckling]
  mechanics: [deck_strength, deck_holds, chord_strength, chord_holds, line_strength, diaphragm_inertia, flexural_deflection,
    deck_average_shear, deck_shear_deflection, deck_deflection, line_force, shear_along_line, joint_shear, flange_force,
    flange_stress, flange_weld_holds, brace_shortening, simple_span_shear, simple_span_moment, pierced_wall_deflection,
    opening_factor, diagonal, brace_force, brace_horizontal, brace_vertical, crossed_brace_length, connection_resultant,
    pierced_wall.height, pierced_wall.length, pierced_wall.panels, pierced_wall.opening_height, pierced_wall.fixed_top,
    pierced_wall.thickness, pierced_wall.modulus, pierced_wall.overlay_thickness, pierced_wall.overlay_modulus, pierced_wall.shear,
    solid_pier.length, pierced_wall, solid_pier, rectangle_inertia, panel_flexibility, panel_rigidity, wall_modulus, pier_rigidity,
    piers_rigidity, solid_flexibility, strip_flexibility, pierced_flexibility, wall_rigidity, pier_shear, pier_shear_stress,
    pier_moment, masonry_shear, couple_moment, required_end_bars, weight_part.length, weight_part.width, weight_part.solid,
    weight_part.unit_weight, weight_part.area, weight_part.path, weight_part, part_weight, level_weight, span_weight]
  pbsr: [end_drift_a, end_drift_b, floor_peak_drift, softness, stiffness_to_next, stiffness_to_mean, soft_story_class, weak_story_class,
    ADVE, end_drift_ratio, torsion_class, accidental_eccentricity, torsionally_irregular, MDD, diaphragm_ratio, rigid_diaphragms,
    coupled_mode, other_coupled_mode, omega2, alpha, alpha_lateral, alpha_twist, coupled_period, fundamental_period, participation,
    modal_amplitude, modal_drift, element_modal_drift, period_ratio, correlation, combined_drift, correlated_drift, element_drift,
    element_correlated_drift, floor_mass, floor_inertia, omega2_lateral, omega2_twist, lateral_shape, twist_shape, total_mass,
    psi_lateral, psi_twist, lateral_step, twist_step, coupling, floor_gyration_radius, stiffness_profile, story_stiffness_ratio,
    laid_out_stiffness, profile, profile_factor, K_lateral, arm, K_theta, K_coupling, masses_aligned, offset, rho_y, rho_theta,
    decoupling_exact, decoupling_adequate, period_before_yield, system_ductility, system_hardening, TE, K_initial, drift_at,
    stability_coefficient, stability_limit, p_delta, drift_limit_at, drift_excess, story_scale, required_scale, K_dbdt,
    first_story_period, layout_scale, coupled_drift, drift_with_torsion, element_survives, code_strength, h, displacement,
    first_moment, second_moment, first_moment_sum, second_moment_sum, Weff, Cv, height_share, heff, target_displacement,
    R, Ts, T0, Sa, Sd_elastic, Sd, Sd_excess, T, Keff, Vb, F, story_shear, Ks, elastic_spectrum, inelastic_spectrum, Kreq,
    Kavail, Kret, Kadded, K, story_stiffness, provided_share, shortfall, shear_at_target, retrofitted_class, soft_story_removed,
    element_coordinate, CR_before, CR, across, eccentricity_before, eccentricity, resists_twist, torsion_removed, overturning_path,
    structural_panel, layered_force, composite_peak, reduced_share, peak_with_panels, peak_with_others, combination, wall_force,
    element_displacement, element_reaches_target, element_stiffness, secant_share, frame_secant, frame_stiffness, design_parameter,
    tested, K0, F0, r1, r2, Du, rising_force, sheathing_force, unit_stiffness, assigned_stiffness, panel_length, element_force,
    force_at_target, backbone, drift_record.drift, drift_record, verification_required, record_count, median_drift, dispersion,
    non_exceedance_at, PNE, drift_at_target_probability, non_exceedance, plotting_position, drift_distribution, target_drift,
    target_non_exceedance, SMS, SM1, long_period_corner, retrofit_method, lateral_element.resists, lateral_element.coordinate,
    lateral_element.retrofit, lateral_element.kind, lateral_element.secant_stiffness, lateral_element.effective_height,
    lateral_element.length, lateral_element.design_stiffness, lateral_element.initial_stiffness, lateral_element.yield_displacement,
    lateral_element.hardening, lateral_element.ultimate_displacement, sheathing_layer.material, sheathing_layer.faces, sheathing_layer.tested_K0,
    sheathing_layer.tested_F0, sheathing_layer.tested_r1, sheathing_layer.tested_r2, sheathing_layer.tested_Du, lateral_element,
    sheathing_layer]
  ufc: [exemption_claimed, design_manual, design_manual_year, alteration_effect, time_to_replacement, incidental_occupancy,
    daily_occupancy, building_area, critical_facility, within_scope, structure_exempt, benchmark, review_grounds, review_required,
    independent_review, occupancies, occupant_capacity, resident_patients, group_by_occupancy, group_stated, group, required_performance,
    objective, level, SDC_by_SDS, SDC_by_SD1, SDC, SMS_cap, SM1_cap, SMS, SM1, SDS, SD1, capped_motion, geologic_screening,
    geologic_hazards_resolved, evaluation_tier, no_obvious_deficiency, urma_story_limit, least_tier, tier, route, checklists,
    tier1_sufficient, item_importance, item_class, item_exempt, item_evaluated, nonstructural_components, items_listed,
    has_items, strict_nonstructural, Fp_unbounded, Fp_max, Fp_min, Fp, item_force, item_design_force, item_vertical_force,
    item_drift, item_load_path, tier2_scope, screened_first, linear_analysis_allowed, global_stability, material_strengths,
    special_procedure_stiff, special_procedure_allowed, QG, action_m, force_controlled, out_of_plane_forces, tier3_authorized,
    tier3_method, action.demand_reduction, structural_need, nonstructural_need, deformation_demand, force_demand, reduction_justified,
    item_reduction_justified, structural_assessment, structure_accepted, items_accepted, general_options, irregularity_options,
    wall_shear_options, wall_flexure_options, coupling_beam_options, discontinuity_options, panel_joint_options, panel_bending_options,
    urm_shear_options, urm_bending_options, steel_member_options, steel_joint_options, panel_zone_options, drift_options,
    concrete_frame_options, bar_splice_options, precast_frame_options, infill_options, steel_splice_options, brace_options,
    brace_connection_options, steel_axial_options, rod_options, action_options, concrete_diaphragm_options, deck_options,
    timber_diaphragm_options, diaphragm_stiffness_options, plan_bracing_options, chord_options, opening_options, transfer_options,
    anchorage_options, has_flexible_floors, footing_options, sliding_options, pile_options, wall_dowel_options, panel_base_options,
    column_base_options, rod_hangers, friction_clips, expansion_anchors, snubbers, rigid_panels, partition_brace_spacing,
    ceiling_brace_layout, duct_needs_braces, duct_brace_spacing, pipe_brace_spacing, sprinkler_supports, item_remedies,
    part_checked, part_load, part_tension, part_shear, fastener_tension, fastener_shear, working_load_factor, fastener_tension_strength,
    fastener_shear_strength, group_shear_strength, fastener_tension_ratio, fastener_shear_ratio, fasteners, spacer_bolt_moment,
    spacer_bolt_modulus, spacer_bolt_bending, spacer_bolt_shear, spacer_bolt_tension, spacer_bolts, brace_held_down, part_moment,
    part_moment_strength, steel_supports, waler_deflection, waler_stiffness, timber_modulus, timber_supports, net_overturning,
    item_overturning, item_sliding, edge_uplift, edge_compression, spring_shear, spring_period, spring_travel, stop_gap,
    in_one_brace, item_brace_seismic, item_brace_dead, item_brace_live, item_brace_dead_only, item_brace_gravity, item_brace_tension,
    item_brace_compression, item_brace_yielding, item_brace_buckling, tie_stays_taut, braces_opposed, only_bearing_masonry,
    adjacent_buildings, urm_shear_limit, wall_anchor_demand, wall_anchor_capacity, item.kind, item.roles, item.passes_checklist,
    item.support, item.ap, item.Rp, item.weight, item.live_load, item.length, item.attachment_height, item.mounting_height,
    item.on_structural_wall, item.demand_reduction, item.center_height, item.base_width, item.center_offset, item.braces,
    item.brace_angle, item.brace_tension_only, item.brace_area, item.brace_length, item.brace_radius, item.brace_yield,
    item.hanger_length, item.brace_spacing, item.longitudinal_spacing, item.snubbers, item.springs, item.spring_stiffness,
    item.stop_gap, item.vertical_Sa, item.friction_clips, item.expansion_anchors, item.power, item.bearing_levels, item.fixed_edges,
    item.top_supported, item.wall_distance, item.wire_gauge, item.four_way, item.round, item.diameter, item.duct_area, item.hung_by_top,
    item.turns_braced, item.special_service, item, part.kind, part.loaded_by, part.share, part.angle, part.takes, part.count,
    part.stop_height, part.row_spacing, part.ballast_weight, part.working_tension, part.working_shear, part.quarter_of_ultimate,
    part.rated_strength, part.diameter, part.root_diameter, part.bending_length, part.bolt_area, part.embedment, part.edge_distance,
    part.masonry_strength, part.yield_stress, part.weld_size, part.weld_length, part.electrode, part.group_factor, part.span,
    part.load_position, part.dead_load, part.plastic_modulus, part.inertia, part.span_ratio, part.laterally_braced, part.Mr,
    part.Lp, part.Lr, part.width, part.depth, part.allowable_stress, part]
  ufc_rehab: [linear, objective_set, procedure_allowed, pushover_authorized, time_history, components_present, direction_loaded,
    components_complete, piers_in_table, new_work_detailed, drift_tolerated, other_walls_out_of_plane, SXS, SX1, performance,
    level, C2_degrading, chi, QS, QG_heavy, QG, kappa, action_kappa, reduction, reduction_justified, QCL, QCE, QUD, vulnerable_factor,
    delivery, QUF, deformation_controlled, force_controlled, bending_ratio, interaction_ratio, detailing_factor, m_in_column,
    life_safety_m, occupancy_m, action_tabulated_m, action_stated_m, m_confirmed, masonry_expected, is_brace, pushover_rotation,
    rotations_confirmed, brace_ratio, brace_ratio_limit, pushover_brace, pushover_force, records_adequate, action.history,
    action.vulnerable, action.confirming_reduction, action.m_SE, action.axial_deformation, action.yield_deformation, action.deformation_limit]
  ufc_tier3: [demand_factor, spectrum_at, diaphragm_shear, action_kappa, components_present, components_complete]
  asce31-tier1: [low_seismicity, w1_basic, w1_supplemental, w1a_basic, w1a_supplemental, w2_basic, w2_supplemental, s1_basic,
    s1_supplemental, s1a_basic, s1a_supplemental, s2_basic, s2_supplemental, s2a_basic, s2a_supplemental, s3_basic, s3_supplemental,
    s4_basic, s4_supplemental, s5_basic, s5_supplemental, s5a_basic, s5a_supplemental, c1_basic, c1_supplemental, c2_basic,
    c2_supplemental, c2a_basic, c2a_supplemental, c3_basic, c3_supplemental, c3a_basic, c3a_supplemental, pc1_basic, pc1_supplemental,
    pc1a_basic, pc1a_supplemental, pc2_basic, pc2_supplemental, pc2a_basic, pc2a_supplemental, rm1_basic, rm1_supplemental,
    rm2_basic, rm2_supplemental, urm_basic, urm_supplemental, urma_basic, urma_supplemental, other_types, benchmark_frames,
    benchmark_wood, geologic, nonstructural, nonstructural_basic, nonstructural_supplemental, further_evaluation, nonstructural_intermediate]
  asce31-tier2: [method, modes, model, acceptance, other_deficiencies]
  asce31-tier3: [linear_choice, static_choice, scope, masonry, linear_static, linear_static_piers, linear_static_actions,
    linear_dynamic, linear_dynamic_piers, linear_dynamic_actions, nonlinear_static, nonlinear_static_piers, nonlinear_static_actions,
    nonlinear_dynamic, nonlinear_dynamic_piers, nonlinear_dynamic_actions]
  atc40-csm: [performance_point, global_limits, elements]
  bcp2007-static: [system, drift, strength, components, other_requirements]
  fema307-damage: [classification, performance]
  fema310-tier1: [low_seismicity, w1_basic, w1_supplemental, w1a_basic, w1a_supplemental, w2_basic, w2_supplemental, s1_basic,
    s1_supplemental, s1a_basic, s1a_supplemental, s2_basic, s2_supplemental, s2a_basic, s2a_supplemental, s3_basic, s3_supplemental,
    s4_basic, s4_supplemental, s5_basic, s5_supplemental, s5a_basic, s5a_supplemental, c1_basic, c1_supplemental, c2_basic,
    c2_supplemental, c2a_basic, c2a_supplemental, c3_basic, c3_supplemental, c3a_basic, c3a_supplemental, pc1_basic, pc1_supplemental,
    pc1a_basic, pc1a_supplemental, pc2_basic, pc2_supplemental, pc2a_basic, pc2a_supplemental, rm1_basic, rm1_supplemental,
    rm2_basic, rm2_supplemental, urm_basic, urm_supplemental, urma_basic, urma_supplemental, other_types, benchmark_frames,
    benchmark_wood, geologic, nonstructural, nonstructural_basic, nonstructural_supplemental, further_evaluation]
  fema310-tier2: [method, modes, model, acceptance, other_deficiencies]
  fema356-ldp: [scope, limits, stability, piers, actions, masonry, general]
  fema356-lsp: [scope, limits, stability, piers, actions, masonry, general]
  fema356-ndp: [scope, motions, piers, actions, masonry, general]
  fema356-nsp: [scope, limits, target, piers, actions, masonry, general]
  pbsr-retrofit: [conditions, simplified, sizing_with_torsion, with_torsion, verification]
  ufc-evaluation: [low_seismicity, w1_basic, w1_supplemental, w1a_basic, w1a_supplemental, w2_basic, w2_supplemental, s1_basic,
    s1_supplemental, s1a_basic, s1a_supplemental, s2_basic, s2_supplemental, s2a_basic, s2a_supplemental, s3_basic, s3_supplemental,
    s4_basic, s4_supplemental, s5_basic, s5_supplemental, s5a_basic, s5a_supplemental, c1_basic, c1_supplemental, c2_basic,
    c2_supplemental, c2a_basic, c2a_supplemental, c3_basic, c3_supplemental, c3a_basic, c3a_supplemental, pc1_basic, pc1_supplemental,
    pc1a_basic, pc1a_supplemental, pc2_basic, pc2_supplemental, pc2a_basic, pc2a_supplemental, rm1_basic, rm1_supplemental,
    rm2_basic, rm2_supplemental, urm_basic, urm_supplemental, urma_basic, urma_supplemental, geologic, nonstructural, nonstructural_basic,
    nonstructural_supplemental, further_evaluation, scope, item_supports, item_details, geologic_gate, preliminary, analysis_basis,
    method, modes, model, acceptance, nonlinear, pushover_limits, pushover_acceptance, beside_pushover, final_structural,
    final_nonstructural, review]
  ufc-nonstructural: [scope, nonstructural, nonstructural_basic, nonstructural_supplemental, item_supports, item_details]
  ufc-rehabilitation: [scope, linear_limits, modes, linear_acceptance, stability, pushover_limits, pushover_acceptance,
    time_history, general, review]
adopts:
  asce31: [fema310]
  asce31_tier3: [fema356]
  fema273: [fema356]
  ufc: [fema310]
  ufc_rehab: [fema273]
  ufc_tier3: [ufc_rehab]
choices:
  fema356.hazard_basis: [mapped, design, probability]
  fema356.knowledge_level: [minimum, usual, comprehensive]
  fema356.linear_irregularities: [in_plane, out_of_plane, weak_story, torsional_strength]
  fema356.directions_analysed: [both, x_only, y_only]
  fema356.period_method: [modal, empirical, diaphragm, urm_diaphragm]
  fema356.framing_type: [degrading, stable]
  atc40.structural_level: [IO, DC, LS, SS]
  atc40.behavior_type: [A, B, C]
  atc40.shaking_duration: [short, long]
  atc40.hysteretic_quality: [new, average, poor]
  atc40.demand_spectra: [code, site, both]
  bcp2007.zone: ['1', 2A, 2B, '3', '4']
  bcp2007.place: [Bahawalpur, Faisalabad, Islamabad, Karachi, Kotli_Sattian, Lahore, Multan, Murree, Muzaffarabad, Peshawar,
    Quetta, Rawalpindi, elsewhere]
  bcp2007.soil_profile: [SA, SB, SC, SD, SE, SF]
  bcp2007.occupancy_category: [essential, hazardous, special, standard, miscellaneous]
  bcp2007.source_type: [A, B, C]
  bcp2007.structural_system: [bearing_wood_panel, bearing_light_frame, bearing_concrete_wall, bearing_masonry_wall, bearing_tension_bracing,
    bearing_steel_bracing, bearing_concrete_bracing, bearing_timber_bracing, frame_steel_EBF, frame_wood_panel, frame_light_frame,
    frame_concrete_wall, frame_masonry_wall, frame_steel_bracing, frame_concrete_bracing, frame_timber_bracing, frame_steel_SCBF,
    steel_SMRF, concrete_SMRF, masonry_wall_frame, concrete_IMRF, steel_OMRF, concrete_OMRF, steel_truss_frame, dual_concrete_wall_SMRF,
    dual_concrete_wall_IMRF, dual_concrete_wall_OMRF, dual_masonry_wall_SMRF, dual_masonry_wall_frame, dual_masonry_wall_IMRF,
    dual_masonry_wall_OMRF, dual_EBF_SMRF, dual_EBF_OMRF, dual_SCBF_SMRF, dual_SCBF_OMRF, dual_steel_bracing_SMRF, dual_steel_bracing_OMRF,
    dual_concrete_bracing_SMRF, dual_concrete_bracing_IMRF, cantilevered_columns, wall_frame_interaction]
  bcp2007.static_method: [standard, simplified]
  bcp2007.bcp_period_method: [A, B]
  bcp2007.anchored_item.kind: [cantilever, braced, penthouse_or_rack]
  bcp2007.anchored_item.anchors: [ductile, shallow, brittle]
  common.action.component: [concrete_beam, concrete_column, concrete_wall, coupling_beam, concrete_joint, slab_column, infill_chord,
    infill_panel, masonry_wall, steel_beam, steel_column, steel_brace, wood_wall, diaphragm, connection, foundation, unlisted]
  common.action.kind: [flexure, shear, axial, twist]
  common.action.role: [primary, secondary]
  common.action.control: [deformation, force]
  common.action.unit: [kip, lb, kN, tonf, kip_ft, kip_in, kNm, tonf_m, kip_ft_per_ft, kNm_per_m, klf, plf, kN_per_m, psi,
    ksi, MPa]
  common.action.delivery: [elastic, yielding, limit]
  common.action.behavior: [flexure, shear, splice, embedment]
  common.building_type: [W1, W1A, W2, S1, S1A, S2, S2A, S3, S4, S5, S5A, C1, C2, C2A, C3, C3A, PC1, PC1A, PC2, PC2A, RM1,
    RM2, URM, URMA]
  common.secondary_types: [W1, W1A, W2, S1, S1A, S2, S2A, S3, S4, S5, S5A, C1, C2, C2A, C3, C3A, PC1, PC1A, PC2, PC2A, RM1,
    RM2, URM, URMA]
  common.performance_level: [CP, LS, SE, IO]
  common.use_group: [I, II, IIIH, IIIE]
  common.design_code: [none, BOCA, SBCC, UBC, NEHRP, FEMA178, CBC]
  common.diaphragm_span.sheathing: [straight, diagonal, unblocked, blocked, bare_deck]
  common.masonry_unit_material: [clay, concrete, stone_or_earth]
  common.weakest_wall_sheathing: [panel, diagonal, straight, finish]
  common.brace_kind: [tube, pipe, tension_only, section]
  common.analysis_method: [linear_static, linear_dynamic, nonlinear_static, nonlinear_dynamic]
  common.evaluation_scope: [whole_building, deficiencies]
  common.analysis_combination: [SRSS, CQC]
  common.masonry_condition: [good, fair, poor, tested]
  common.masonry_layup: [running_bond, grouted, ungrouted]
  common.pier.direction: [x, y]
  common.pier.ends: [fixed, cantilever]
  common.pier.role: [primary, secondary]
  common.pier.reinforcement: [none, bars, frp]
  common.site_class: [A, B, C, D, E, F]
  fema307.segment.ends: [fixed, cantilever]
  fema307.segment.fatigue: [steel, concrete, friction]
  fema307.damaged_behavior_type: [A, B, C]
  fema307.segment.type: [RC1, RC2, RC3, RM1, RM2, RM3, URM_pier, infill_frame, unclassified]
  fema307.segment.mode: [ductile_flexure, flexure_shear, flexure_web_crushing, flexure_sliding, flexure_boundary, flexure_splice,
    flexure_buckling, preemptive_shear, preemptive_web_crushing, preemptive_sliding, preemptive_boundary, preemptive_splice,
    wall_rocking, pier_rocking, bed_joint_sliding, toe_crushing]
  fema307.segment.severity: [none, insignificant, slight, moderate, heavy, extreme]
  fema307.segment.analyzed_mode: [ductile_flexure, flexure_shear, flexure_web_crushing, flexure_sliding, flexure_boundary,
    flexure_splice, flexure_buckling, preemptive_shear, preemptive_web_crushing, preemptive_sliding, preemptive_boundary,
    preemptive_splice, wall_rocking, pier_rocking, bed_joint_sliding, toe_crushing]
  fema307.segment.mode_after_yield: [ductile_flexure, flexure_shear, flexure_web_crushing, flexure_sliding, flexure_boundary,
    flexure_splice, flexure_buckling, preemptive_shear, preemptive_web_crushing, preemptive_sliding, preemptive_boundary,
    preemptive_splice, wall_rocking, pier_rocking, bed_joint_sliding, toe_crushing]
  fema307.segment.guide_repair: [no_repair, cosmetic, inject, replace]
  fema307.segment.planned_repair: [no_repair, cosmetic, inject, replace]
  fema307.objective.level: [IO, LS, CP]
  fema307.demand_method: [coefficient, secant, capacity_spectrum]
  mechanics.weight_part.path: [span, support, elsewhere]
  pbsr.stiffness_profile: [as_laid_out, first_mode, by_story]
  pbsr.retrofit_method: [simplified, with_torsion]
  pbsr.lateral_element.resists: [x, y]
  pbsr.lateral_element.kind: [wood_wall, steel_frame, stated]
  pbsr.sheathing_layer.material: [HWS, GWB, WSP2, WSP3, WSP4, WSP6, WSP12, tested_panel, tested_finish]
  ufc.exemption_claimed: [none, design_manual, replacement, low_occupancy, dwelling, small_building]
  ufc.design_manual: [TM_809_10, TM_809_10_1]
  ufc.review_grounds: [deep_foundations, moment_frames, special_bracing, isolation, dampers, site_specific, designated]
  ufc.occupancies: [assembly, day_care, school, college, nursing, detention, utility, water_treatment, costly_equipment,
    hazardous, munitions, critical_defense, communications, hospital, emergency_station, emergency_center, backup_utility,
    emergency_vehicles, control_tower, fire_water]
  ufc.evaluation_tier: [tier1, tier2, tier3]
  ufc.structural_need: [none, quick_fix, indirect_path, strengthening, broken_path, new_system]
  ufc.nonstructural_need: [none, minor, serious]
  ufc.item.kind: [parapet, panel, partition, ceiling, architectural, equipment, duct, pipe, sprinkler, conduit]
  ufc.item.roles: [egress, hazardous, public_rack, operation]
  ufc.item.support: [free_standing, anchored, isolated, braced, tied, hung]
  ufc.part.kind: [concrete_anchor, masonry_anchor, bolt, spacer_bolt, weld, rated, steel_beam, timber_beam, ballast]
  ufc.part.loaded_by: [item, brace, base, stop, none]
  ufc.part.takes: [both, tension, shear]
  ufc_rehab.action.history: [new, strengthened, deficient, accepted]
ranges:
  asce31_tier3.side_drift_ratio: {'>=': 1.0, <=: 50.0}
  fema356.Ss_10_in_50: {'>': 0.0, <=: 49.03325}
  fema356.S1_10_in_50: {'>': 0.0, <=: 29.41995}
  fema356.exceedance_in_50_years: {'>=': 0.02, <=: 0.9}
  fema356.Ss_hazard_exponent: {'>=': 0.05, <=: 2.0}
  fema356.S1_hazard_exponent: {'>=': 0.05, <=: 2.0}
  fema356.diaphragm_strength: {'>': 0.0, <=: 2918780.58744}
  fema356.diaphragm_m: {'>=': 1.0, <=: 8.0}
  fema356.stabilizing_moment: {'>': 0.0}
  fema356.diaphragm_length: {'>=': 0.9144, <=: 304.8}
  fema356.diaphragm_depth: {'>=': 0.9144, <=: 304.8}
  fema356.diaphragm_thickness: {'>=': 0.000254, <=: 1.2192}
  fema356.diaphragm_modulus: {'>=': 689475.729317, <=: 206842718795.0}
  fema356.diaphragm_unit_weight: {'>=': 47.8802589803, <=: 47880.2589803}
  fema356.elastic_period: {'>=': 0.01, <=: 20.0}
  fema356.ground_motions: {'>=': 1.0, <=: 200.0}
  fema356.motion_SXS: {'>': 0.0, <=: 98.0665}
  fema356.motion_SX1: {'>': 0.0, <=: 98.0665}
  fema356.story_peak.displacement: {'>=': -5.08, <=: 5.08}
  fema356.action_peak.rotation: {'>=': -0.5, <=: 0.5}
  fema356.action_peak.force: {'>=': -10000000000.0, <=: 10000000000.0}
  fema356.delivering_DCR: {'>': 0.0, <=: 10.0}
  fema356.results_displacement: {'>': 0.0, <=: 12.7}
  fema356.pushover_story_displacement: {'>': 0.0, <=: 5.08}
  atc40.damage_control_share: {'>=': 0.0, <=: 1.0}
  atc40.fundamental_shape: {'>=': -1000000.0, <=: 1000000.0}
  atc40.Ca: {'>': 0.0, <=: 2.0}
  atc40.Cv: {'>': 0.0, <=: 4.0}
  bcp2007.concrete_seismic_factor: {'>=': 1.0, <=: 1.1}
  bcp2007.action.phi: {'>=': 0.3, <=: 1.0}
  bcp2007.source_distance: {'>=': 0.0, <=: 2000000.0}
  bcp2007.source_magnitude: {'>=': 3.0, <=: 10.0}
  bcp2007.source_slip: {'>=': 0.0, <=: 0.2}
  bcp2007.worse_end_drift: {'>': 0.0, <=: 3.0}
  bcp2007.other_end_drift: {'>=': -3.0, <=: 3.0}
  bcp2007.corner_projection: {'>=': 0.0, <=: 1.0}
  bcp2007.diaphragm_open_area: {'>=': 0.0, <=: 1.0}
  bcp2007.diaphragm_stiffness_change: {'>=': 0.0, <=: 100.0}
  bcp2007.dual_frame_strength: {'>=': 0.0, <=: 20000000000.0}
  bcp2007.element_shear_ratio: {'>': 0.0, <=: 10.0}
  bcp2007.ground_floor_area: {'>=': 2.0, <=: 500000.0}
  bcp2007.base_wall.area: {'>=': 0.0, <=: 500.0}
  bcp2007.base_wall.length: {'>=': 0.1, <=: 500.0}
  bcp2007.analysis_period: {'>=': 0.01, <=: 20.0}
  bcp2007.trial_force: {'>': 0.0, <=: 20000000000.0}
  bcp2007.trial_deflection: {'>': 0.0, <=: 10.0}
  bcp2007.anchored_item.weight: {'>': 0.0, <=: 100000000.0}
  bcp2007.anchored_item.elevation: {'>=': -100.0, <=: 1000.0}
  bcp2007.anchored_item.strength: {'>=': 0.0, <=: 1000000000.0}
  common.analysis_base_shear: {'>': 0.0, <=: 222411080763.0}
  common.effective_live_share: {'>=': 0.25, <=: 1.0}
  common.design_snow_load: {'>=': 0.0, <=: 28728.1553882}
  common.action.dead: {'>=': -10000000000.0, <=: 10000000000.0}
  common.action.live: {'>=': -10000000000.0, <=: 10000000000.0}
  common.action.snow: {'>=': -10000000000.0, <=: 10000000000.0}
  common.action.seismic: {'>=': -10000000000.0, <=: 10000000000.0}
  common.action.limit_force: {'>': 0.0, <=: 10000000000.0}
  common.action.other_axis_ratio: {'>=': 0.0, <=: 100.0}
  common.action.strength: {'>': 0.0, <=: 10000000000.0}
  common.action.expected_strength: {'>': 0.0, <=: 10000000000.0}
  common.action.plastic_rotation: {'>=': -0.5, <=: 0.5}
  common.action.peak_force: {'>=': -10000000000.0, <=: 10000000000.0}
  common.action.axial_ratio: {'>=': -1.0, <=: 3.0}
  common.action.shear_ratio: {'>=': 0.0, <=: 50.0}
  common.action.steel_ratio: {'>=': -3.0, <=: 3.0}
  common.action.gravity_shear_ratio: {'>=': 0.0, <=: 3.0}
  common.action.flange_slenderness: {'>=': 1.0, <=: 50.0}
  common.action.web_slenderness: {'>=': 2.0, <=: 400.0}
  common.action.expected_yield: {'>=': 137895145.863, <=: 1034213593.98}
  common.action.yield_rotation: {'>': 0.0, <=: 0.05}
  common.action.m_IO: {'>=': 1.0, <=: 20.0}
  common.action.m_LS: {'>=': 1.0, <=: 20.0}
  common.action.m_CP: {'>=': 1.0, <=: 20.0}
  common.action.rotation_IO: {'>=': 0.0, <=: 0.2}
  common.action.rotation_LS: {'>=': 0.0, <=: 0.2}
  common.action.rotation_CP: {'>=': 0.0, <=: 0.2}
  common.damping: {'>': 0.0, <=: 0.6}
  common.gravity_load: {'>': 0.0, <=: 4448221615.26}
  common.imported_modes: {'>=': 0.0, <=: 12.0}
  common.mode_period: {'>=': 0.001, <=: 20.0}
  common.mode_shape: {'>=': -1000000.0, <=: 1000000.0}
  common.mode_mass_ratio: {'>=': 0.0, <=: 1.0}
  common.year_built: {'>=': 1000.0, <=: 2200.0}
  common.design_code_year: {'>=': 1900.0, <=: 2200.0}
  common.roof_height: {'>=': 1.2192, <=: 914.4}
  common.fc: {'>=': 2068427.18795, <=: 137895145.863}
  common.fy: {'>=': 137895145.863, <=: 896318448.112}
  common.steel_yield: {'>=': 137895145.863, <=: 896318448.112}
  common.frame_modulus: {'>=': 3447378646.58, <=: 241316505261.0}
  common.adjacent_gap: {'>=': 0.0, <=: 3048.0}
  common.largest_opening_share: {'>=': 0.0, <=: 1.0}
  common.diaphragm_span.length: {'>=': 0.6096, <=: 304.8}
  common.diaphragm_span.depth: {'>=': 0.6096, <=: 304.8}
  common.line_tributary_share: {'>': 0.0, <=: 1.0}
  common.line_resistance_share: {'>': 0.0, <=: 1.0}
  common.diaphragm_sway: {'>': 0.0, <=: 3.048}
  common.wall_side_opening_share: {'>=': 0.0, <=: 1.0}
  common.exterior_side_opening_length: {'>=': 0.0, <=: 304.8}
  common.wall_anchor_spacing: {'>=': 0.0762, <=: 60.96}
  common.wall_anchor_strength: {'>=': 0.0, <=: 2224110.80763}
  common.wall_anchor_slack: {'>=': 0.0, <=: 0.3048}
  common.adjacent_height: {'>=': 1.2192, <=: 914.4}
  common.masonry_least_thickness: {'>=': 0.0508, <=: 3.048}
  common.masonry_clear_height: {'>=': 0.6096, <=: 45.72}
  common.bed_joint_offset: {'>=': 0.0, <=: 0.3048}
  common.boundary_column_crack_width: {'>=': 0.0, <=: 0.3048}
  common.masonry_vertical_steel: {'>=': 0.0, <=: 0.04}
  common.masonry_horizontal_steel: {'>=': 0.0, <=: 0.04}
  common.masonry_bar_spacing: {'>=': 0.0508, <=: 6.096}
  common.masonry_partition_brace_spacing: {'>=': 0.1524, <=: 152.4}
  common.partition_drift_capacity: {'>=': 0.0, <=: 0.2}
  common.cladding_anchor_spacing: {'>=': 0.0762, <=: 60.96}
  common.cladding_drift_capacity: {'>=': 0.0, <=: 0.2}
  common.cladding_bearing_connections: {'>=': 0.0, <=: 100.0}
  common.cladding_tie_connections: {'>=': 0.0, <=: 100.0}
  common.veneer_tie_spacing: {'>=': 0.0508, <=: 15.24}
  common.veneer_area_per_tie: {'>=': 0.009290304, <=: 232.2576}
  common.masonry_parapet_height: {'>=': 0.0, <=: 9.144}
  common.masonry_parapet_thickness: {'>=': 0.0508, <=: 3.048}
  common.concrete_parapet_slenderness: {'>=': 0.0, <=: 100.0}
  common.canopy_anchor_spacing: {'>=': 0.0762, <=: 60.96}
  common.masonry_chimney_height: {'>=': 0.0, <=: 60.96}
  common.masonry_chimney_width: {'>=': 0.0762, <=: 15.24}
  common.stair_wall_slenderness: {'>=': 1.0, <=: 200.0}
  common.loose_contents_slenderness: {'>=': 0.0, <=: 100.0}
  common.unbraced_equipment_weight: {'>=': 0.0, <=: 444822.161526}
  common.unanchored_equipment_weight: {'>=': 0.0, <=: 4448221.61526}
  common.panel_zone_capacity_share: {'>': 0.0, <=: 20.0}
  common.strong_column_joint_share: {'>=': 0.0, <=: 1.0}
  common.web_opening_depth_share: {'>=': 0.0, <=: 1.0}
  common.braced_lines: {'>=': 0.0, <=: 500.0}
  common.braced_bays: {'>=': 0.0, <=: 500.0}
  common.compression_brace_slenderness: {'>=': 5.0, <=: 2000.0}
  common.tension_only_share: {'>=': 0.0, <=: 1.0}
  common.brace_side_opening_share: {'>=': 0.0, <=: 1.0}
  common.roof_panel_fastener_spacing: {'>=': 0.0254, <=: 6.096}
  common.precast_connection_moment: {'>=': 0.0, <=: 271163589.666}
  common.perimeter_opening_share: {'>=': 0.0, <=: 1.0}
  common.precast_pier_aspect_ratio: {'>=': 0.01, <=: 50.0}
  common.anchors_per_panel: {'>=': 0.0, <=: 200.0}
  common.corbel_bearing_length: {'>=': 0.0, <=: 1.524}
  common.sheathed_wall_length: {'>=': 0.0, <=: 6096.0}
  common.wood_wall_aspect_ratio: {'>=': 0.01, <=: 50.0}
  common.overdriven_fastener_share: {'>=': 0.0, <=: 1.0}
  common.hillside_wall_aspect_ratio: {'>=': 0.01, <=: 50.0}
  common.wood_wall_opening_share: {'>=': 0.0, <=: 1.0}
  common.sill_bolt_spacing: {'>=': 0.0762, <=: 60.96}
  common.frame_column.width: {'>=': 0.1016, <=: 5.08}
  common.frame_column.depth: {'>=': 0.1016, <=: 5.08}
  common.frame_column.effective_depth: {'>=': 0.0508, <=: 5.08}
  common.frame_column.clear_height: {'>=': 0.3048, <=: 45.72}
  common.frame_column.axial_load: {'>=': 0.0, <=: 444822161.526}
  common.frame_column.probable_moment: {'>': 0.0, <=: 271163589.666}
  common.frame_column.tie_area: {'>=': 0.0, <=: 0.0129032}
  common.frame_column.tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_column.hinge_tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_column.bar_diameter: {'>=': 0.00508, <=: 0.0635}
  common.frame_column.splice_length: {'>=': 0.0, <=: 7.62}
  common.frame_column.splice_tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_column.hook_angle: {'>=': 0.0, <=: 3.14159265359}
  common.secondary_column.width: {'>=': 0.1016, <=: 5.08}
  common.secondary_column.depth: {'>=': 0.1016, <=: 5.08}
  common.secondary_column.effective_depth: {'>=': 0.0508, <=: 5.08}
  common.secondary_column.clear_height: {'>=': 0.3048, <=: 45.72}
  common.secondary_column.axial_load: {'>=': 0.0, <=: 444822161.526}
  common.secondary_column.probable_moment: {'>': 0.0, <=: 271163589.666}
  common.secondary_column.tie_area: {'>=': 0.0, <=: 0.0129032}
  common.secondary_column.tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_beam.span: {'>=': 0.6096, <=: 60.96}
  common.frame_beam.effective_depth: {'>=': 0.0508, <=: 5.08}
  common.frame_beam.bar_diameter: {'>=': 0.00508, <=: 0.0635}
  common.frame_beam.continuous_top_bars: {'>=': 0.0, <=: 100.0}
  common.frame_beam.continuous_bottom_bars: {'>=': 0.0, <=: 100.0}
  common.frame_beam.continuous_share: {'>=': 0.0, <=: 1.0}
  common.frame_beam.splice_distance: {'>=': 0.0, <=: 30.48}
  common.frame_beam.stirrup_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_beam.hinge_stirrup_spacing: {'>=': 0.0254, <=: 3.048}
  common.frame_beam.hook_angle: {'>=': 0.0, <=: 3.14159265359}
  common.joint.column_moment_above: {'>=': 0.0, <=: 271163589.666}
  common.joint.column_moment_below: {'>': 0.0, <=: 271163589.666}
  common.joint.beam_moment_positive: {'>=': 0.0, <=: 271163589.666}
  common.joint.beam_moment_negative: {'>': 0.0, <=: 271163589.666}
  common.joint.tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.joint.bar_diameter: {'>=': 0.00508, <=: 0.0635}
  common.joint.eccentricity: {'>=': 0.0, <=: 5.08}
  common.joint.column_side: {'>=': 0.1016, <=: 5.08}
  common.base_width: {'>=': 0.3048, <=: 914.4}
  common.pole_embedment: {'>=': 0.0, <=: 60.96}
  common.grade_difference: {'>=': 0.0, <=: 91.44}
  common.frame_length: {'>=': 0.9144, <=: 914.4}
  common.end_column_area: {'>=': 0.00064516, <=: 18.580608}
  common.end_column_gravity_stress: {'>': 0.0, <=: 689475729.317}
  common.beam_inertia: {'>=': 4.162314256e-07, <=: 4.162314256}
  common.beam_span: {'>=': 0.6096, <=: 60.96}
  common.column_inertia: {'>=': 4.162314256e-07, <=: 4.162314256}
  common.typical_column_slenderness: {'>=': 0.2, <=: 100.0}
  common.least_column_slenderness: {'>=': 0.2, <=: 100.0}
  common.braces: {'>=': 0.0, <=: 2000.0}
  common.brace_area: {'>=': 3.2258e-05, <=: 0.64516}
  common.brace_length: {'>=': 0.6096, <=: 60.96}
  common.brace_span: {'>=': 0.3048, <=: 60.96}
  common.brace_wall_slenderness: {'>=': 2.0, <=: 500.0}
  common.strand_force: {'>=': 4448.22161526, <=: 889644.323052}
  common.strands: {'>=': 0.0, <=: 1000.0}
  common.prestressed_area: {'>=': 0.00258064, <=: 46.45152}
  common.infill.height: {'>=': 0.6096, <=: 15.24}
  common.infill.length: {'>=': 0.6096, <=: 24.384}
  common.infill.thickness: {'>=': 0.0254, <=: 1.2192}
  common.infill.modulus: {'>=': 137895145.863, <=: 41368543759.0}
  common.infill.shear_strength: {'>=': 6894.75729317, <=: 3447378.64658}
  common.infill.column_height: {'>=': 0.6096, <=: 18.288}
  common.infill.column_inertia: {'>=': 4.162314256e-07, <=: 4.162314256}
  common.infill.column_moment: {'>': 0.0, <=: 135581794.833}
  common.infill.beam_moments: {'>': 0.0, <=: 135581794.833}
  common.analysis_eccentricity: {'>=': 0.0, <=: 0.5}
  common.analysis_diaphragm_force: {'>=': 0.0, <=: 22241108076.3}
  common.greatest_displacement: {'>': 0.0, <=: 12.7}
  common.average_displacement: {'>': 0.0, <=: 12.7}
  common.tested_fm: {'>=': 344737.864658, <=: 55158058.3453}
  common.tested_fme: {'>=': 344737.864658, <=: 68947572.9317}
  common.tested_vte: {'>=': 6894.75729317, <=: 3447378.64658}
  common.tested_ft: {'>=': 0.0, <=: 2068427.18795}
  common.masonry_density: {'>=': 4712.62391539, <=: 31417.4927692}
  common.masonry_thickness: {'>=': 0.0762, <=: 3.048}
  common.masonry_above: {'>=': 0.0, <=: 152.4}
  common.floor_dead_on_wall: {'>=': 0.0, <=: 729695.14686}
  common.floor_live_on_wall: {'>=': 0.0, <=: 729695.14686}
  common.pier.length: {'>=': 0.1524, <=: 91.44}
  common.pier.height: {'>=': 0.1524, <=: 30.48}
  common.pier.thickness: {'>=': 0.0762, <=: 3.048}
  common.pier.tributary_length: {'>=': 0.1524, <=: 91.44}
  common.pier.edge_area: {'>': 0.0, <=: 0.032258}
  common.pier.edge_distance: {'>=': 0.0127, <=: 3.048}
  common.pier.shear_steel: {'>=': 0.0, <=: 0.0105833333333}
  common.pier.flexure_m: {'>=': 1.0, <=: 10.0}
  common.pier.flexure_drift: {'>=': 0.0, <=: 0.06}
  common.frp_strength: {'>=': 68947572.9317, <=: 5515805834.53}
  common.frp_modulus: {'>=': 3447378646.58, <=: 689475729317.0}
  common.frp_bond_factor: {'>=': 0.1, <=: 1.0}
  common.Ss: {'>': 0.0, <=: 49.03325}
  common.S1: {'>': 0.0, <=: 29.41995}
  common.shear_wave_velocity: {'>=': 30.48, <=: 4572.0}
  common.blow_count: {'>=': 0.0, <=: 200.0}
  common.undrained_shear_strength: {'>=': 0.0, <=: 2394012.94902}
  common.soft_clay_thickness: {'>=': 0.0, <=: 304.8}
  common.liquefiable_soil_depth: {'>=': 0.0, <=: 304.8}
  common.height: {'>=': 0.9144, <=: 45.72}
  common.weight: {'>': 0.0, <=: 2224110807.63}
  common.columns: {'>=': 0.0, <=: 5000.0}
  common.column_area: {'>=': 0.0, <=: 1858.0608}
  common.frames: {'>=': 0.0, <=: 500.0}
  common.bays: {'>=': 0.0, <=: 500.0}
  common.wall_area: {'>=': 0.0, <=: 4645.152}
  common.wall_lines: {'>=': 0.0, <=: 500.0}
  common.strength: {'>': 0.0, <=: 22241108076.3}
  common.stiffness: {'>': 0.0, <=: 17512683524600.0}
  common.system_width: {'>=': 0.3048, <=: 914.4}
  common.plan_width: {'>=': 0.9144, <=: 914.4}
  common.mass_center: {'>=': -9144.0, <=: 9144.0}
  common.rigidity_center: {'>=': -9144.0, <=: 9144.0}
  common.wall_crack_width: {'>=': 0.0, <=: 0.3048}
  common.wall_unit_weight: {'>=': 239.401294902, <=: 47880.2589803}
  common.anchor_tributary_area: {'>=': 0.09290304, <=: 464.5152}
  common.concrete_wall.thickness: {'>=': 0.0508, <=: 3.048}
  common.concrete_wall.length: {'>=': 0.3048, <=: 304.8}
  common.concrete_wall.height: {'>=': 0.9144, <=: 914.4}
  common.concrete_wall.unsupported_span: {'>=': 0.3048, <=: 45.72}
  common.concrete_wall.vertical_bar_area: {'>=': 0.0, <=: 0.0129032}
  common.concrete_wall.vertical_bar_spacing: {'>=': 0.0254, <=: 3.048}
  common.concrete_wall.horizontal_bar_area: {'>=': 0.0, <=: 0.0129032}
  common.concrete_wall.horizontal_bar_spacing: {'>=': 0.0254, <=: 3.048}
  common.concrete_wall.boundary_tie_spacing: {'>=': 0.0254, <=: 3.048}
  common.concrete_wall.boundary_bar_diameter: {'>=': 0.00508, <=: 0.0635}
  common.concrete_wall.floor_opening_length: {'>=': 0.0, <=: 304.8}
  common.coupling_beam.effective_depth: {'>=': 0.0508, <=: 5.08}
  common.coupling_beam.stirrup_spacing: {'>=': 0.0254, <=: 3.048}
  common.coupling_beam.hook_angle: {'>=': 0.0, <=: 3.14159265359}
  fema273.infill.strut_force: {'>=': 0.0, <=: 444822161.526}
  fema307.segment.effective_height: {'>=': 0.3048, <=: 60.96}
  fema307.segment.axial_stress: {'>': 0.0, <=: 20684271.8795}
  fema307.segment.prism_strength: {'>=': 689475.729317, <=: 68947572.9317}
  fema307.segment.unit_strength: {'>=': 689475.729317, <=: 206842718.795}
  fema307.segment.push_test: {'>=': 0.0, <=: 6894757.29317}
  fema307.segment.bond: {'>=': 0.0, <=: 6894757.29317}
  fema307.segment.friction: {'>=': 0.2, <=: 1.2}
  fema307.segment.ductility: {'>=': 0.0, <=: 50.0}
  fema307.segment.softening_exponent: {'>=': 0.25, <=: 1.0}
  fema307.segment.concrete_moment_share: {'>=': 0.0, <=: 1.0}
  fema307.segment.cumulative_plastic_drift: {'>=': 0.0, <=: 10.0}
  fema307.segment.hinge_length: {'>=': 0.0254, <=: 5.08}
  fema307.segment.concrete_force: {'>': 0.0, <=: 444822161.526}
  fema307.segment.monotonic_ductility: {'>=': 1.0, <=: 100.0}
  fema307.segment.cycles: {'>=': 0.25, <=: 1000.0}
  fema307.concrete_strength_gain: {'>=': 1.0, <=: 2.3}
  fema307.segment.thickness: {'>=': 0.0508, <=: 3.048}
  fema307.segment.length: {'>=': 0.1016, <=: 304.8}
  fema307.segment.gross_area: {'>=': 0.0064516, <=: 464.5152}
  fema307.segment.clear_span: {'>=': 0.1524, <=: 30.48}
  fema307.segment.effective_depth: {'>=': 0.0508, <=: 9.144}
  fema307.segment.shear_span: {'>=': 0.0762, <=: 609.6}
  fema307.segment.axial_load: {'>=': -444822161.526, <=: 444822161.526}
  fema307.segment.neutral_axis: {'>': 0.0, <=: 304.8}
  fema307.segment.moment_strength: {'>': 0.0, <=: 13558179483.3}
  fema307.segment.boundary_steel: {'>=': 0.0, <=: 0.64516}
  fema307.segment.web_steel: {'>=': 0.0, <=: 0.64516}
  fema307.segment.flange_steel: {'>=': 0.0, <=: 0.64516}
  fema307.segment.flange_load: {'>=': 0.0, <=: 444822161.526}
  fema307.segment.longitudinal_steel: {'>=': 0.0, <=: 1.93548}
  fema307.segment.longitudinal_ratio: {'>=': 0.0, <=: 0.08}
  fema307.segment.transverse_ratio: {'>=': 0.0, <=: 0.04}
  fema307.segment.shear_steel_extent: {'>=': 0.0508, <=: 304.8}
  fema307.segment.drift: {'>=': 0.001, <=: 0.1}
  fema307.segment.rocking_load: {'>=': 0.0, <=: 444822161.526}
  fema307.segment.lifted_end_load: {'>=': 0.0, <=: 444822161.526}
  fema307.segment.rocking_shear: {'>': 0.0, <=: 444822161.526}
  fema307.segment.crack_length: {'>=': 0.0, <=: 3048.0}
  fema307.segment.volume: {'>': 0.0, <=: 2831.6846592}
  fema307.spall_volume: {'>=': 0.0, <=: 2831.6846592}
  fema307.repainted_area: {'>=': 0.0, <=: 929030.4}
  fema307.fallen_ceiling_area: {'>=': 0.0, <=: 929030.4}
  fema307.injection_rate: {'>=': 0.0, <=: 32808.3989501}
  fema307.replacement_rate: {'>=': 0.0, <=: 353146.667215}
  fema307.mortar_rate: {'>=': 0.0, <=: 353146.667215}
  fema307.painting_rate: {'>=': 0.0, <=: 10763.9104167}
  fema307.ceiling_rate: {'>=': 0.0, <=: 10763.9104167}
  fema307.further_repair.cost: {'>=': 0.0, <=: 1000000000.0}
  fema307.repair_markup: {'>=': 0.0, <=: 2.0}
  fema307.objective.SXS: {'>': 0.0, <=: 49.03325}
  fema307.objective.SX1: {'>': 0.0, <=: 39.2266}
  fema307.objective.hysteresis_factor: {'>=': 1.0, <=: 2.0}
  fema307.objective.pre_event_capacity: {'>': 0.0, <=: 5.08}
  fema307.objective.post_event_capacity: {'>': 0.0, <=: 5.08}
  fema307.objective.restored_capacity: {'>': 0.0, <=: 5.08}
  fema307.segment.lambda_K: {'>=': 0.0, <=: 1.0}
  fema307.segment.lambda_Q: {'>=': 0.0, <=: 1.0}
  fema307.segment.lambda_D: {'>=': 0.0, <=: 1.0}
  fema307.pre_event_period: {'>=': 0.02, <=: 10.0}
  fema307.pushover_weight: {'>': 0.0, <=: 44482216152.6}
  fema307.event_acceleration: {'>': 0.0, <=: 49.03325}
  fema307.event_corner_period: {'>=': 0.1, <=: 4.0}
  fema307.event_hysteresis_factor: {'>=': 1.0, <=: 2.0}
  fema307.event_displacement: {'>=': 0.0, <=: 5.08}
  fema307.roof_factor: {'>=': 1.0, <=: 2.0}
  fema307.p_delta_factor: {'>=': 1.0, <=: 5.0}
  fema307.restoration_tolerance: {'>=': 0.0, <=: 0.05}
  mechanics.pierced_wall.height: {'>=': 0.9144, <=: 91.44}
  mechanics.pierced_wall.length: {'>=': 0.3048, <=: 304.8}
  mechanics.pierced_wall.panels: {'>=': 1.0, <=: 100.0}
  mechanics.pierced_wall.opening_height: {'>=': 0.3048, <=: 91.44}
  mechanics.pierced_wall.thickness: {'>=': 0.0254, <=: 3.048}
  mechanics.pierced_wall.modulus: {'>=': 206842718.795, <=: 68947572931.7}
  mechanics.pierced_wall.overlay_thickness: {'>=': 0.0, <=: 1.524}
  mechanics.pierced_wall.overlay_modulus: {'>=': 3447378646.58, <=: 68947572931.7}
  mechanics.pierced_wall.shear: {'>=': 0.0, <=: 444822161.526}
  mechanics.solid_pier.length: {'>=': 0.1524, <=: 304.8}
  mechanics.weight_part.length: {'>=': 0.03048, <=: 914.4}
  mechanics.weight_part.width: {'>=': 0.03048, <=: 914.4}
  mechanics.weight_part.solid: {'>=': 0.01, <=: 1.0}
  mechanics.weight_part.unit_weight: {'>=': 4.78802589803, <=: 95760.5179607}
  mechanics.weight_part.area: {'>': 0.0, <=: 836127.36}
  pbsr.end_drift_a: {'>=': -3.048, <=: 3.048}
  pbsr.end_drift_b: {'>=': -3.048, <=: 3.048}
  pbsr.floor_peak_drift: {'>': 0.0, <=: 3.048}
  pbsr.floor_gyration_radius: {'>=': 0.3048, <=: 609.6}
  pbsr.story_stiffness_ratio: {'>=': 0.01, <=: 100.0}
  pbsr.period_before_yield: {'>=': 0.01, <=: 20.0}
  pbsr.system_ductility: {'>=': 1.0, <=: 20.0}
  pbsr.system_hardening: {'>=': 0.0, <: 1.0}
  pbsr.drift_record.drift: {'>': 0.0, <=: 0.3}
  pbsr.target_drift: {'>=': 0.0005, <=: 0.1}
  pbsr.target_non_exceedance: {'>=': 0.5, <=: 0.999}
  pbsr.SMS: {'>=': 0.0980665, <=: 58.8399}
  pbsr.SM1: {'>=': 0.04903325, <=: 58.8399}
  pbsr.long_period_corner: {'>=': 4.0, <=: 16.0}
  pbsr.lateral_element.coordinate: {'>=': -9144.0, <=: 9144.0}
  pbsr.lateral_element.secant_stiffness: {'>': 0.0, <=: 175126835246.0}
  pbsr.lateral_element.effective_height: {'>=': 0.9144, <=: 45.72}
  pbsr.lateral_element.length: {'>=': 0.3048, <=: 304.8}
  pbsr.lateral_element.design_stiffness: {'>': 0.0, <=: 175126835246.0}
  pbsr.lateral_element.initial_stiffness: {'>': 0.0, <=: 175126835246.0}
  pbsr.lateral_element.yield_displacement: {'>=': 0.000254, <=: 1.524}
  pbsr.lateral_element.hardening: {'>=': 0.0, <: 1.0}
  pbsr.lateral_element.ultimate_displacement: {'>=': 0.000254, <=: 3.048}
  pbsr.sheathing_layer.faces: {'>=': 1.0, <=: 2.0}
  pbsr.sheathing_layer.tested_K0: {'>=': 5745.63107764, <=: 28728155.3882}
  pbsr.sheathing_layer.tested_F0: {'>=': 72.969514686, <=: 145939.029372}
  pbsr.sheathing_layer.tested_r1: {'>=': 0.0, <=: 0.5}
  pbsr.sheathing_layer.tested_r2: {'>=': -1.0, <=: 0.0}
  pbsr.sheathing_layer.tested_Du: {'>=': 0.00254, <=: 0.3048}
  ufc.design_manual_year: {'>=': 1900.0, <=: 2200.0}
  ufc.alteration_effect: {'>=': 0.0, <=: 10.0}
  ufc.time_to_replacement: {'>=': 0.0, <=: 6311520000.0}
  ufc.daily_occupancy: {'>=': 0.0, <=: 86400.0}
  ufc.building_area: {'>=': 0.9290304, <=: 1858060.8}
  ufc.occupant_capacity: {'>=': 0.0, <=: 500000.0}
  ufc.resident_patients: {'>=': 0.0, <=: 50000.0}
  ufc.action.demand_reduction: {'>=': 0.0, <=: 0.15}
  ufc.item.ap: {'>=': 1.0, <=: 2.5}
  ufc.item.Rp: {'>=': 1.0, <=: 5.0}
  ufc.item.weight: {'>': 0.0, <=: 8896443.23052}
  ufc.item.live_load: {'>=': 0.0, <=: 8896443.23052}
  ufc.item.length: {'>=': 0.03048, <=: 914.4}
  ufc.item.attachment_height: {'>=': 0.0, <=: 914.4}
  ufc.item.mounting_height: {'>=': 0.0, <=: 60.96}
  ufc.item.demand_reduction: {'>=': 0.0, <=: 0.15}
  ufc.item.center_height: {'>=': 0.0, <=: 30.48}
  ufc.item.base_width: {'>=': 0.0254, <=: 30.48}
  ufc.item.center_offset: {'>=': 0.0, <=: 15.24}
  ufc.item.braces: {'>=': 1.0, <=: 200.0}
  ufc.item.brace_angle: {'>=': 0.0, <=: 1.4835298642}
  ufc.item.brace_area: {'>=': 6.4516e-07, <=: 0.064516}
  ufc.item.brace_length: {'>=': 0.0254, <=: 18.288}
  ufc.item.brace_radius: {'>=': 0.000254, <=: 0.254}
  ufc.item.brace_yield: {'>=': 137895145.863, <=: 896318448.112}
  ufc.item.hanger_length: {'>=': 0.0, <=: 18.288}
  ufc.item.brace_spacing: {'>=': 0.1524, <=: 304.8}
  ufc.item.longitudinal_spacing: {'>=': 0.1524, <=: 304.8}
  ufc.item.springs: {'>=': 1.0, <=: 200.0}
  ufc.item.spring_stiffness: {'>=': 175.126835246, <=: 175126835.246}
  ufc.item.stop_gap: {'>=': 0.0, <=: 0.3048}
  ufc.item.vertical_Sa: {'>': 0.0, <=: 58.8399}
  ufc.item.power: {'>=': 0.0, <=: 74569987.1582}
  ufc.item.bearing_levels: {'>=': 1.0, <=: 100.0}
  ufc.item.fixed_edges: {'>=': 0.0, <=: 4.0}
  ufc.item.wall_distance: {'>=': 0.0, <=: 91.44}
  ufc.item.wire_gauge: {'>=': 0.0, <=: 30.0}
  ufc.item.diameter: {'>=': 0.00254, <=: 6.096}
  ufc.item.duct_area: {'>=': 0.0009290304, <=: 37.161216}
  ufc.part.share: {'>': 0.0, <=: 10.0}
  ufc.part.angle: {'>=': 0.0, <=: 1.57079632679}
  ufc.part.count: {'>=': 1.0, <=: 1000.0}
  ufc.part.stop_height: {'>=': 0.0, <=: 3.048}
  ufc.part.row_spacing: {'>=': 0.0254, <=: 3.048}
  ufc.part.ballast_weight: {'>=': 0.0, <=: 889644.323052}
  ufc.part.working_tension: {'>=': 4.44822161526, <=: 889644.323052}
  ufc.part.working_shear: {'>=': 4.44822161526, <=: 889644.323052}
  ufc.part.rated_strength: {'>=': 4.44822161526, <=: 889644.323052}
  ufc.part.diameter: {'>=': 0.00254, <=: 0.1016}
  ufc.part.root_diameter: {'>=': 0.00254, <=: 0.1016}
  ufc.part.bending_length: {'>=': 0.000254, <=: 0.3048}
  ufc.part.bolt_area: {'>=': 6.4516e-06, <=: 0.00774192}
  ufc.part.embedment: {'>=': 0.0254, <=: 1.524}
  ufc.part.edge_distance: {'>=': 0.0, <=: 304.8}
  ufc.part.masonry_strength: {'>=': 689475.729317, <=: 55158058.3453}
  ufc.part.yield_stress: {'>=': 137895145.863, <=: 896318448.112}
  ufc.part.weld_size: {'>=': 0.00127, <=: 0.0381}
  ufc.part.weld_length: {'>=': 0.00635, <=: 6.096}
  ufc.part.electrode: {'>=': 413685437.59, <=: 827370875.18}
  ufc.part.group_factor: {'>=': 0.1, <=: 1.0}
  ufc.part.span: {'>=': 0.1524, <=: 18.288}
  ufc.part.load_position: {'>=': 0.03048, <=: 18.288}
  ufc.part.dead_load: {'>=': 0.0, <=: 145939.029372}
  ufc.part.plastic_modulus: {'>=': 1.6387064e-07, <=: 0.016387064}
  ufc.part.inertia: {'>=': 4.162314256e-09, <=: 0.004162314256}
  ufc.part.span_ratio: {'>=': 100.0, <=: 2000.0}
  ufc.part.Mr: {'>=': 13.5581794833, <=: 6779089.74166}
  ufc.part.Lp: {'>=': 0.03048, <=: 18.288}
  ufc.part.Lr: {'>=': 0.03048, <=: 60.96}
  ufc.part.width: {'>=': 0.0127, <=: 0.9144}
  ufc.part.depth: {'>=': 0.0127, <=: 1.8288}
  ufc.part.allowable_stress: {'>=': 689475.729317, <=: 27579029.1727}
  ufc_rehab.action.confirming_reduction: {'>=': 0.0, <=: 0.15}
  ufc_rehab.action.m_SE: {'>=': 1.0, <=: 20.0}
  ufc_rehab.action.axial_deformation: {'>=': -2.54, <=: 2.54}
  ufc_rehab.action.yield_deformation: {'>=': 2.54e-05, <=: 0.254}
  ufc_rehab.action.deformation_limit: {'>=': 0.1, <=: 20.0}
answers:
  asce31:
    C NC N/A: [prestressed_frames, sloping_site, adjacent_buildings, wall_anchorage, anchor_spacing, anchor_stiffness]
  asce31_tier3:
    C NC: [torsion_trigger]
  atc40:
    C NC: [gravity_load_retained, elements_acceptable, pushovers_complete, higher_modes_considered]
  bcp2007:
    C NC: [member_strength, members_covered, site_and_foundations, detailing, analysis_follows_code, item_strength]
  fema307:
    C NC: [survey_complete, mode_confirmed, models_reflect_damage]
  fema310:
    C NC: [benchmark_site, tier1_sufficient, low_seismicity_checklist, load_path, weak_story, soft_story, geometry, vertical_discontinuities,
      mass, torsion, w1_confirmed, w2_confirmed, s1_confirmed, s2_confirmed, s3_confirmed, s4_confirmed, s5_confirmed, c2a_confirmed,
      c3_confirmed, pc1_confirmed, pc2_confirmed, rm1_confirmed, rm2_confirmed, urm_confirmed, wood_shear, narrow_wood_walls,
      wood_sills, infill_connections, infill_proportions, panel_anchors, panel_bases, rm_shear, rm_steel, masonry_units,
      masonry_joints, masonry_cracks, urm_shear, urm_proportions, steel_drift, steel_axial_stress, moment_connections, transfer_to_steel_frames,
      steel_column_bases, brace_redundancy, brace_axial_stress, frame_redundancy, column_shear, column_axial_stress, column_dowels,
      flat_slab_frames, captive_columns, no_shear_failures, strong_column, column_ties, joint_ties, hooks, wall_cracks,
      wall_redundancy, wall_shear, wall_steel, transfer_to_walls, wall_dowels, wall_overturning, liquefaction, slope_failure,
      fault_rupture, foundation_performance, foundation_deterioration, foundation_overturning, actions_complete, diaphragm_loading]
    C NC N/A: [adjacent_buildings, mezzanines, concrete_deterioration, post_tensioning_anchors, deflection_compatibility,
      flat_slabs, diaphragm_continuity, plan_irregularities, diaphragm_openings, pile_caps, wood_deterioration, cross_ties,
      straight_sheathing, wood_spans, unblocked_diaphragms, bare_decks, other_diaphragms, wall_anchorage, wood_ledgers,
      anchor_spacing, anchor_stiffness, girder_connections, panel_fasteners, stucco_walls, gypsum_walls, walls_through_floors,
      hillside_walls, cripple_walls, open_wood_walls, hold_downs, roof_chords, wood_posts, sill_bolts, infill_cracks, boundary_column_cracks,
      solid_infill, full_height_infill, precast_wall_condition, precast_wall_openings, corner_openings, panel_to_panel_connections,
      topping_slab, topping_dowels, girder_anchor_ties, precast_connection_strength, precast_frames, precast_frame_ties,
      corbel_bearing, corbel_connections, masonry_opening_bars, rm_proportions, bed_joint_offsets, urm_sway_proportions,
      masonry_layup, openings_at_masonry_walls, openings_at_exterior_walls, steel_deterioration, panel_zones, steel_column_splices,
      steel_strong_column, compact_members, beam_penetrations, continuity_plates, joint_bracing, bottom_flange_bracing,
      braced_column_splices, brace_slenderness, brace_connections, brace_joint_bracing, k_bracing, tension_only_braces,
      chevron_bracing, concentric_joints, openings_at_braces, light_wall_panels, light_roof_panels, roof_panel_fasteners,
      boundary_column_splices, wall_to_frame_connections, boundary_column_anchorage, interfering_walls, prestressed_frames,
      beam_bars, column_splices, beam_splices, stirrups, joint_eccentricity, complete_frames, coupling_beams, wall_confinement,
      wall_opening_bars, wall_thickness, openings_at_walls, pole_foundations, foundation_ties, deep_foundations, sloping_site,
      nonstructural_components, masonry_partitions, ceiling_support, emergency_lighting, cladding_anchors, cladding_deterioration,
      cladding_isolation, cladding_connections, cladding_inserts, veneer_shelf_angles, veneer_ties, veneer_weak_planes,
      masonry_parapets, canopies, concrete_parapets, appendages, masonry_chimneys, chimney_anchorage, stair_walls, stair_details,
      tall_contents, emergency_power, hazardous_equipment, equipment_deterioration, attached_equipment, sprinkler_piping,
      flexible_couplings, toxic_substances, partition_drift, partition_joints, partition_tops, lay_in_tiles, ceiling_bracing,
      ceiling_edges, light_supports, pendant_lights, glazing, veneer_condition, veneer_backing, cabinets, access_floors,
      heavy_equipment, electrical_equipment, vibration_isolators, pipe_bracing, shut_off_valves, duct_bracing, gas_cylinders,
      elevators, vertical_motion, other_deficiencies]
  fema356:
    C NC: [damping_justified, static_plan_limit, static_torsion_limit, higher_modes, anchorage_strength, anchorage_spacing,
      diaphragm_acceptance, chords_and_ties, overturning, components_complete, piers_move_together, other_direction, other_chapters,
      motions_scaled, model_complete, flexible_diaphragm_pushover, two_load_patterns]
    C NC N/A: [other_walls_out_of_plane]
  pbsr:
    C NC: [rigid_diaphragms, decoupling_adequate, code_strength, overturning_path]
  ufc:
    C NC: [independent_review, capped_motion, geologic_screening, geologic_hazards_resolved, no_obvious_deficiency, tier1_sufficient,
      item_load_path, screened_first, linear_analysis_allowed, global_stability, material_strengths, out_of_plane_forces,
      tier3_authorized, reduction_justified, item_reduction_justified, structure_accepted, sprinkler_supports, waler_stiffness,
      item_sliding, braces_opposed]
    C NC N/A: [nonstructural_components, item_drift, items_accepted, friction_clips, expansion_anchors, rigid_panels, adjacent_buildings,
      wall_anchor_capacity]
  ufc_rehab:
    C NC: [procedure_allowed, pushover_authorized, components_complete, piers_in_table, new_work_detailed, other_walls_out_of_plane,
      reduction_justified, m_confirmed, rotations_confirmed]
    C NC N/A: [drift_tolerated]
  ufc_tier3:
    C NC: [components_complete]
