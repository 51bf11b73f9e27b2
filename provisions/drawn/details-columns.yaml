# A row of the checklists' lists for each column, in each direction.
format: 1
evidence: device

provisions:
  frames_resist:
    title: Moment frames are a lateral system along the direction
    clause: Details
    formula: C1 in [building_type, secondary_types]

  probable_column_moment:
    title: Probable moment strength of the column at its gravity load
    clause: Details
    symbol: M_pr
    unit: kip-ft
    formula: column_moment(gravity_axial, 1.25)

  equivalent_ties:
    title: Area of one tie's legs, as steel of the building's yield strength
    clause: Details
    symbol: A_v
    unit: in^2
    formula: tie_area * tie_fy / fy

  column_bar:
    title: Diameter of the column's smallest bars
    clause: Details
    symbol: d_b
    unit: in
    formula: linked(smallest_bar(section.bars), member.section)

  hook_bend:
    title: Bend of its hooks
    clause: Details
    unit: deg
    formula: linked(section.hook, member.section)

  frame_column_rows:
    title: It is a column of a moment frame along the direction
    clause: Details
    fills: frame_column
    formula: kind = column and frames_resist and (framed or or_else(any_slab_frame, no))

  secondary_column_rows:
    title: It is a column outside the lateral system along the direction
    clause: Details
    fills: secondary_column
    formula: kind = column and not frame_column_rows

  frame_width: {title: Width across the direction, clause: Details, fills: frame_column.width, formula: size_across}
  frame_depth: {title: Depth along the direction, clause: Details, fills: frame_column.depth, formula: size_along}
  frame_effective_depth: {title: Depth to the tension bars, clause: Details, fills: frame_column.effective_depth, formula: d_along}
  frame_clear_height: {title: Free height, clause: Details, fills: frame_column.clear_height, formula: free_height}
  frame_axial_load: {title: Gravity load, clause: Details, fills: frame_column.axial_load, formula: gravity_axial}
  frame_probable_moment: {title: Probable moment strength, clause: Details, fills: frame_column.probable_moment, formula: probable_column_moment}
  frame_tie_area: {title: Area of one tie, clause: Details, fills: frame_column.tie_area, formula: equivalent_ties}
  frame_tie_spacing: {title: Greatest tie spacing, clause: Details, fills: frame_column.tie_spacing, formula: tie_spacing}

  secondary_width: {title: Width across the direction, clause: Details, fills: secondary_column.width, formula: size_across}
  secondary_depth: {title: Depth along the direction, clause: Details, fills: secondary_column.depth, formula: size_along}
  secondary_effective_depth: {title: Depth to the tension bars, clause: Details, fills: secondary_column.effective_depth, formula: d_along}
  secondary_clear_height: {title: Free height, clause: Details, fills: secondary_column.clear_height, formula: free_height}
  secondary_axial_load: {title: Gravity load, clause: Details, fills: secondary_column.axial_load, formula: gravity_axial}
  secondary_probable_moment: {title: Probable moment strength, clause: Details, fills: secondary_column.probable_moment, formula: probable_column_moment}
  secondary_tie_area: {title: Area of one tie, clause: Details, fills: secondary_column.tie_area, formula: equivalent_ties}
  secondary_tie_spacing: {title: Greatest tie spacing, clause: Details, fills: secondary_column.tie_spacing, formula: tie_spacing}

  secondary_ductile:
    title: The column has ductile details
    clause: Details
    fills: secondary_column.ductile
    formula: tie_spacing <= d_along / 4 and end_tie_spacing <= 8 * column_bar and hook_bend >= 135 deg

  frame_hinge_ties:
    title: Tie spacing at the ends
    clause: Details
    fills: frame_column.hinge_tie_spacing
    formula: end_tie_spacing

  frame_bar:
    title: Diameter of the smallest bars
    clause: Details
    fills: frame_column.bar_diameter
    formula: column_bar

  frame_lap:
    title: Lap of the largest bars, scaled to the smallest
    clause: Details
    fills: frame_column.splice_length
    formula: linked(section.lap * smallest_bar(section.bars) / largest_bar(section.bars), member.section)

  frame_lap_ties:
    title: Tie spacing along the laps
    clause: Details
    fills: frame_column.splice_tie_spacing
    formula: tie_spacing

  frame_hook:
    title: Bend of the tie hooks
    clause: Details
    fills: frame_column.hook_angle
    formula: hook_bend
