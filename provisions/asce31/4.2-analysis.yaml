# Virk (2010) sets these out under section numbers of his own, so they cite the standard's §4.2 as a whole.
format: 1
evidence: secondary
source: Virk (2010) §4.2

adopted:
  dynamic_required: §4.2
  tier2_method: §4.2
  special_procedure: §4.2
  direction_analyzed: §4.2
  vertical_motion: §4.2
  C_in_force: §4.2
  Fpx: §4.2
  least_diaphragm_force: §4.2
  diaphragm_loading: §4.2
  mode_counts: §4.2
  modal_mass_share: §4.2
  modal_mass_so_far: §4.2
  modal_mass_total: §4.2
  enough_modes: §4.2
  modal_period_ratio: §4.2
  close_modes: §4.2
  modal_combination: §4.2
  modal_base_shear: §4.2
  V_dynamic: §4.2
  dynamic_scale: §4.2
  displacement_ratio: §4.2
  greatest_displacement_ratio: §4.2
  torsionally_irregular: §4.2
  Ax: §4.2
  plane_model: §4.2
  plane_model_factor: §4.2
  concurrent_share: §4.2
  sense_sign: §4.2
  analysis_scale: §4.2
  QE_along: §4.2
  both_directions: §4.2
  QE: §4.2
  QUD: §4.2
  QF_along: §4.2
  QF: §4.2
  QUF: §4.2
  QCN: §4.2
  QCE: §4.2
  deformation_demand: §4.2
  force_demand: §4.2
  deformation_controlled: §4.2
  force_controlled: §4.2
  action_m: §4.2
  m_at: §4.2
  m_stated: §4.2
  m_tabulated: §4.2
  m_column: §4.2
  m_from_table: §4.2
  m_ductile_beam: §4.2
  m_concrete_column: §4.2
  m_wall_flexure: §4.2
  m_slab_column: §4.2
  m_infill_chord: §4.2
  m_other_concrete: §4.2

provisions:
  J:
    title: Force-delivery reduction factor
    clause: §4.2
    replaces: fema310.J
    range: 1 to 20
    description: The least demand-capacity ratio along the load path may be given in its place.
    table:
      columns: seismicity
      order: {across: rising}
      grid: |
        low | moderate | high
        1.5 | 2.0      | 2.5
