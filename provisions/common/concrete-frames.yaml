format: 1

lists:
  frame_column:
    title: Concrete frame columns
    description: One entry for each kind of column in the moment frames. List every kind.
    key: frame_columns

  secondary_column:
    title: Concrete columns outside the lateral system
    description: One entry for each kind. List every kind, or write [] if there are none.
    key: secondary_columns
    may_be_empty: yes

  frame_beam:
    title: Concrete frame beams
    description: One entry for each kind of beam in the moment frames. List every kind.
    key: frame_beams

  joint:
    title: Concrete beam-column joints
    description: One entry for each kind of joint in the moment frames. List every kind.
    key: joints

inputs:
  frame_column.width:
    title: Width across the direction of loading
    symbol: b_w
    unit: in
    range: 4 in to 200 in

  frame_column.depth:
    title: Depth along the direction of loading
    symbol: h
    unit: in
    range: 4 in to 200 in

  frame_column.effective_depth:
    title: Depth to the tension bars
    symbol: d
    unit: in
    range: 2 in to 200 in
    agrees:
      - {with: frame_column.depth, lenient: higher, from: the depth of the column}

  frame_column.clear_height:
    title: Clear height
    description: That of the shortest column of its kind. One that is taller than every story needs a reason.
    symbol: L
    unit: ft
    range: 1 ft to 150 ft
    agrees:
      - {with: max(height), lenient: higher, from: the tallest story}

  frame_column.axial_load:
    title: Gravity load
    symbol: N_u
    unit: kip
    range: 0 kip to 100000 kip

  frame_column.probable_moment:
    title: Probable moment strength
    description: At its gravity load, with the bars at 1.25 times yield.
    symbol: M_pr
    unit: kip-ft
    range: more than 0 kip-ft and at most 200000 kip-ft

  frame_column.tie_area:
    title: Area of all legs of one tie
    worse: lower
    symbol: A_v
    unit: in^2
    range: 0 in^2 to 20 in^2
    remedy: increase

  frame_column.tie_spacing:
    title: Greatest tie spacing
    worse: higher
    symbol: s
    unit: in
    range: 1 in to 120 in
    remedy: decrease

  frame_column.hinge_tie_spacing:
    title: Tie spacing where hinges could form
    worse: higher
    unit: in
    range: 1 in to 120 in
    remedy: decrease

  frame_column.bar_diameter:
    title: Diameter of the longitudinal bars
    symbol: d_b
    unit: in
    range: 0.2 in to 2.5 in

  frame_column.splice_length:
    title: Length of the lap splices
    symbol: l_s
    worse: lower
    unit: in
    range: 0 in to 300 in

  frame_column.splice_tie_spacing:
    title: Tie spacing along the splices
    unit: in
    range: 1 in to 120 in

  frame_column.hook_angle:
    title: Bend of the tie hooks
    unit: deg
    range: 0 deg to 180 deg

  secondary_column.width:
    title: Width across the direction of loading
    symbol: b_w
    unit: in
    range: 4 in to 200 in

  secondary_column.depth:
    title: Depth along the direction of loading
    symbol: h
    unit: in
    range: 4 in to 200 in

  secondary_column.effective_depth:
    title: Depth to the tension bars
    symbol: d
    unit: in
    range: 2 in to 200 in
    agrees:
      - {with: secondary_column.depth, lenient: higher, from: the depth of the column}

  secondary_column.clear_height:
    title: Clear height
    description: That of the shortest column of its kind. One that is taller than every story needs a reason.
    symbol: L
    unit: ft
    range: 1 ft to 150 ft
    agrees:
      - {with: max(height), lenient: higher, from: the tallest story}

  secondary_column.axial_load:
    title: Gravity load
    symbol: N_u
    unit: kip
    range: 0 kip to 100000 kip

  secondary_column.probable_moment:
    title: Probable moment strength
    description: At its gravity load, with the bars at 1.25 times yield.
    symbol: M_pr
    unit: kip-ft
    range: more than 0 kip-ft and at most 200000 kip-ft

  secondary_column.tie_area:
    title: Area of all legs of one tie
    symbol: A_v
    unit: in^2
    range: 0 in^2 to 20 in^2
    remedy: increase

  secondary_column.tie_spacing:
    title: Greatest tie spacing
    symbol: s
    unit: in
    range: 1 in to 120 in
    remedy: decrease

  secondary_column.ductile:
    title: It has ductile detailing
    type: yes-no

  frame_beam.span:
    title: Length of the beam
    symbol: l_b
    unit: ft
    range: 2 ft to 200 ft

  frame_beam.effective_depth:
    title: Depth to the tension bars
    symbol: d
    unit: in
    range: 2 in to 200 in

  frame_beam.bar_diameter:
    title: Diameter of the longitudinal bars
    symbol: d_b
    unit: in
    range: 0.2 in to 2.5 in

  frame_beam.continuous_top_bars:
    title: Top bars that run the whole length
    type: count
    range: 0 to 100

  frame_beam.continuous_bottom_bars:
    title: Bottom bars that run the whole length
    type: count
    range: 0 to 100

  frame_beam.continuous_share:
    title: Share of the bars at the joints that run the whole length
    description: The lesser of the shares for positive and negative moment.
    unit: "%"
    range: 0% to 100%

  frame_beam.splice_distance:
    title: Least distance from a joint to a lap splice
    unit: ft
    range: 0 ft to 100 ft

  frame_beam.splice_near_hinge:
    title: A lap splice lies near a place where a hinge could form
    type: yes-no

  frame_beam.stirrup_spacing:
    title: Greatest stirrup spacing
    worse: higher
    unit: in
    range: 1 in to 120 in
    remedy: decrease

  frame_beam.hinge_stirrup_spacing:
    title: Stirrup spacing where hinges could form
    unit: in
    range: 1 in to 120 in
    remedy: decrease

  frame_beam.hook_angle:
    title: Bend of the stirrup hooks
    unit: deg
    range: 0 deg to 180 deg

  joint.column_moment_above:
    title: Moment strength of the column above
    symbol: M_ca
    description: Zero at the roof.
    unit: kip-in
    range: 0 kip-ft to 200000 kip-ft
    agrees:
      - {with: max(frame_column.probable_moment), lenient: higher, within: 25%, from: the strongest listed column}
    remedy: increase

  joint.column_moment_below:
    title: Moment strength of the column below
    symbol: M_cb
    unit: kip-in
    range: more than 0 kip-ft and at most 200000 kip-ft
    agrees:
      - {with: max(frame_column.probable_moment), lenient: higher, within: 25%, from: the strongest listed column}
    remedy: increase

  joint.beam_moment_positive:
    title: Moment strength of the beam in positive bending
    symbol: M_bp
    description: Zero where there is no beam on that side.
    unit: kip-in
    range: 0 kip-ft to 200000 kip-ft

  joint.beam_moment_negative:
    title: Moment strength of the beam in negative bending
    symbol: M_bn
    unit: kip-in
    range: more than 0 kip-ft and at most 200000 kip-ft

  joint.has_ties:
    title: The joint has ties
    type: yes-no

  joint.tie_spacing:
    title: Tie spacing within the joint
    unit: in
    range: 1 in to 120 in

  joint.bar_diameter:
    title: Diameter of the column's longitudinal bars
    symbol: d_b
    unit: in
    range: 0.2 in to 2.5 in

  joint.eccentricity:
    title: Distance between the center lines of beam and column
    unit: in
    range: 0 in to 200 in

  joint.column_side:
    title: Least side of the column
    unit: in
    range: 4 in to 200 in
