# Values that Virk (2010) does not print in full, recalled to be as in FEMA 310.
format: 1
evidence: recalled

adopted:
  class_by_strength: §3.5.2.3.1
  Ct: §3.5.2.4
  C: §3.5.2.1
  m_foundation_limit: §3.5.2.1
  unreinforced_walls: §3.5.3.3
  m_wall: §3.5.3.3
  wood_unit_shear: §3.5.3.3
  m_brace: §3.5.3.4
  brace_buckling: §3.5.3.4
  brace_stress: §3.5.3.4
  has_braces: §3.5.3.4
  precast_girder_moment: §3.5.3.5
