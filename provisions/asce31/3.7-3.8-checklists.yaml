# The statements that Virk (2010) prints for his case study.
format: 1
evidence: secondary
source: Virk (2010) §3.6.2

adopted:
  [load_path, mezzanines, weak_story, soft_story, width_change, geometry,
   vertical_discontinuities, mass_change, mass, eccentricity_share, torsion, concrete_deterioration,
   post_tensioning_anchors, frame_redundancy, interfering_walls, column_shear, column_axial_stress,
   column_dowels, wall_shear, vertical_steel_ratio, horizontal_steel_ratio, wall_steel, transfer_to_walls,
   wall_dowels, boundary_column_anchorage, liquefaction, slope_failure, fault_rupture, foundation_performance,
   pole_foundations, liquefiable_site_class]

provisions:
  mass_exempt:
    title: The level is a light roof, which the statement on mass leaves out
    clause: §3.7
    replaces: fema310.mass_exempt
    description: Virk (2010) prints the statement without this exception, which the standard is recalled to make.
    cases:
      - {when: mass_drops_at_roof, then: roof_is_light, evidence: recalled}
      - otherwise: no

  adjacent_buildings:
    title: Adjacent buildings
    clause: §3.7
    replaces: fema310.adjacent_buildings
    follow_up: Tier 2 §4.3.1.2
    source: Virk (2010) §3.6.2; UFC 3-330-03A, Appendix H, from a draft of this standard
    judgement: The gap to any neighbouring building is at least 4% of the height of the lower of the two.
    interpretation: Where the neighbour's height is left out, this building's own is used.
    check: adjacent_gap >= 4% * min(roof_height, first_known(adjacent_height, roof_height))
