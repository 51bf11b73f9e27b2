format: 1
evidence: secondary
source: Virk (2010) §3.5

adopted:
  m_frame: §3.5.3.2
  m_wall: §3.5.3.3
  m: §3.5.3
  shear_per_column: §3.5.3.2
  drift_ratio: §3.5.3.1
  cracked_share: §3.5.3.1
  beam_stiffness: §3.5.3.1
  column_stiffness: §3.5.3.1
  column_shear_stress: §3.5.3.2
  wall_shear_stress: §3.5.3.3
  wall_line_stress: §3.5.2.2, §3.5.3.3
  overturning_force: §3.5.3.6
  overturning_stress: §3.5.3.6

provisions:
  anchor_factor:
    title: Factor on the wall anchorage force
    clause: §3.5.3.7
    symbol: psi
    range: 0.5 to 3
    evidence: recalled
    table:
      rows: level
      grid: |
        level | factor
        LS    | 0.9
        IO    | 1.4

  anchor_force:
    title: Force on an anchor from a wall to a flexible diaphragm
    clause: §3.5.3.7
    symbol: T_c
    unit: kip
    range: more than 0 kip
    evidence: recalled
    formula: anchor_factor * (SDS / 1 g) * wall_unit_weight * anchor_tributary_area

  average_prestress:
    title: Average prestress in a frame member
    clause: §3.5.3.8
    symbol: f_p
    unit: psi
    range: at least 0 psi
    evidence: recalled
    formula: strand_force * strands / prestressed_area
