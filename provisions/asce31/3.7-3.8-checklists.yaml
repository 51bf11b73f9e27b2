# The statements that Virk (2010) prints for his case study.
format: 1
evidence: secondary
source: Virk (2010) §3.6.2

adopted:
  [load_path, adjacent_buildings, mezzanines, weak_story, soft_story, width_change, geometry,
   vertical_discontinuities, mass_change, mass, eccentricity_share, torsion, concrete_deterioration,
   post_tensioning_anchors, frame_redundancy, interfering_walls, column_shear, column_axial_stress,
   column_dowels, wall_shear, vertical_steel_ratio, horizontal_steel_ratio, wall_steel, transfer_to_walls,
   wall_dowels, liquefaction, slope_failure, fault_rupture, foundation_performance, pole_foundations]
