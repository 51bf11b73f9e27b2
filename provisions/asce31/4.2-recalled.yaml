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
