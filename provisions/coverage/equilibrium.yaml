# The rows of the table of actions against each other.
format: 1
evidence: device

provisions:
  column_row_shear:
    title: Earthquake shear of a concrete column
    clause: Rows
    unit: kip
    applies: member_group = column_shear and action.seismic != 0
    formula: abs(action.seismic) * fema310.row_force_unit

  most_sheared_story:
    title: Place of the story whose column has the greatest earthquake shear
    clause: Rows
    formula: min(action.story where column_row_shear = max(column_row_shear))

  column_shear_arm:
    title: Greatest earthquake moment of that story's columns, over that shear
    clause: Rows
    unit: ft
    formula: >
      max(abs(action.seismic) * fema310.row_moment_unit
          where member_group = column_bending
          and or_else(action.story <= most_sheared_story, no) and or_else(most_sheared_story <= action.top_story, no))
      / max(column_row_shear)

  moments_suit_shears:
    title: The columns' moments can balance their shears
    clause: Rows
    description: >
      A column's greater end moment is at least its shear times half its clear height. A clear height of 30% of the
      lowest story height is allowed for. Infill shears a column without bending it so.
    formula: >
      shown(any(action.component = infill_panel or action.component = masonry_wall))
      or presumed(or_else(column_shear_arm >= 15% * min(height), yes))

  beams_suit_columns:
    title: The beams' moments can balance the columns' shears
    clause: Rows
    description: >
      At a joint of a bare frame, each beam takes about half of a column's shear times the story's height. A fifth of
      that is allowed for. Slabs, walls, braces and infill give the columns other support.
    formula: >
      shown(any(action.component in [slab_column, infill_panel, masonry_wall, concrete_wall, steel_brace, steel_beam]))
      or presumed(or_else(max(row_moment where member_group = beam_bending and action.seismic != 0)
                          >= 10% * min(height) * max(column_row_shear), yes))

  mean_column_load:
    title: Weight on the mean column of a bare concrete frame
    clause: Rows
    unit: kip
    formula: if bare_frame and not stated(secondary_column) then first_known(sum_to_top(weight) / columns, 0) else 0

  columns_carry_weight:
    title: Some column's axial row has a dead load that suits the weight above it
    clause: Rows
    description: A quarter of the mean is allowed, which is less than a corner column takes.
    formula: >
      presumed(or_else(max(abs(action.dead) * fema310.row_force_unit / 1 kip
                           - 25% * value_at(in_parallel(spike(mean_column_load / 1 kip)), action.story)
                           where member_group = column_axial and action.role = primary) >= 0, yes))
