# Parts of Tier 2 that Virk (2010) does not print, recalled to be as in FEMA 310.
format: 1
evidence: recalled

adopted:
  QS: §4.2
  QG_heavy: §4.2
  QG_light: §4.2
  QG: §4.2
  modal_correlation: §4.2
  other_deficiencies: §4.3 to §4.8
  m_steel_beam: §4.2
  m_steel_column: §4.2
  weak_story_evaluated: §4.3
  weak_columns_evaluated: §4.4
  weak_steel_columns_evaluated: §4.4
  m_infill_panel: §4.2
  biaxial_bending: §4.2
  interaction_ratio: §4.2
  column_interaction: §4.2
  accidental_offset: §4.2
  accidental_torque: §4.2
  accidental_torsion: §4.2
  actions_complete: §4.2
  infills_in_table: §4.2
  action_may_yield: §4.2
  greatest_gravity: §4.2
  gravity_axial_force: §4.2
  gravity_moment: §4.2
  path_yielding: §4.2
  axial_J: §4.2
  axial_along: §4.2
  seismic_axial: §4.2
  greatest_axial: §4.2
  least_axial: §4.2
  action_axial_ratio: §4.2
  section_bar_stress: §4.2
  section_moment: §4.2
  other_axis_strength: §4.2
  moment_along: §4.2
  other_axis_moment: §4.2
  action_other_axis: §4.2
  hinge_demand_ratio: §4.2
  section_shear: §4.2
  mechanism_shear: §4.2
  member_QF: §4.2
  slab_QE_along: §4.2
  captive_columns_evaluated: §4.4
