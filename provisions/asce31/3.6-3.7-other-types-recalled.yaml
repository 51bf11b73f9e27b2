# The statements for low seismicity and for types other than C1 and C2 that are recalled to be as in FEMA 310.
format: 1
evidence: recalled

adopted:
  [benchmark_site, other_checklists, low_seismicity_checklist, panel_fasteners, wood_shear_limit, wood_shear,
   stucco_walls, gypsum_walls, narrow_wood_walls, walls_through_floors, hillside_walls, cripple_walls,
   open_wood_walls, hold_downs, roof_chords, wood_posts, wood_sills, sill_bolts, steel_deterioration, steel_drift,
   steel_axial_stress, moment_connections, panel_zones, steel_column_splices, steel_strong_column, compact_members,
   beam_penetrations, continuity_plates, joint_bracing, bottom_flange_bracing, transfer_to_steel_frames,
   steel_column_bases, brace_redundancy, brace_axial_stress, braced_column_splices, brace_slenderness,
   brace_connections, brace_joint_bracing, k_bracing, tension_only_braces, chevron_bracing, concentric_joints,
   openings_at_braces, light_wall_panels, light_roof_panels, roof_panel_fasteners, boundary_column_splices,
   wall_to_frame_connections, infill_cracks, boundary_column_cracks, infill_connections, infill_slenderness_limit,
   infill_proportions, solid_infill, full_height_infill, precast_wall_condition, precast_wall_openings,
   corner_openings, panel_to_panel_connections, topping_slab, panel_anchors, topping_dowels, panel_bases,
   girder_anchor_ties, precast_connection_strength, precast_frames, precast_frame_ties, corbel_bearing,
   corbel_connections, reinforced_walls, rm_shear, rm_steel, masonry_opening_bars, rm_proportions,
   bed_joint_offsets, urm_sway_proportions, openings_at_exterior_walls, straight_sheathing, wood_spans,
   unblocked_diaphragms, bare_decks, w1_confirmed, w2_confirmed, s1_confirmed, s2_confirmed, s3_confirmed,
   s4_confirmed, s5_confirmed, c2a_confirmed, c3_confirmed, pc1_confirmed, pc2_confirmed, rm1_confirmed,
   rm2_confirmed, urm_confirmed]
