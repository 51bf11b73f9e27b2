format: 1

lists:
  concrete_wall:
    title: Concrete shear walls
    description: One entry for each kind of wall. List every kind.
    key: concrete_walls

  coupling_beam:
    title: Coupling beams over escape routes
    description: Write [] if there are none.
    key: coupling_beams
    may_be_empty: yes

inputs:
  wall_crack_width:
    title: Width of the widest diagonal crack in a wall
    worse: higher
    unit: in
    range: 0 in to 12 in
    remedy: decrease

  wall_cracks_clustered:
    title: Diagonal wall cracks gather in one place or cross in an X
    type: yes-no

  wall_unit_weight:
    title: Weight of an exterior wall per area of its face
    worse: higher
    symbol: w_p
    unit: psf
    range: 5 psf to 1000 psf

  anchor_tributary_area:
    title: Area of wall held by one anchor to a flexible diaphragm
    symbol: A_p
    unit: ft^2
    range: 1 ft^2 to 5000 ft^2

  concrete_wall.thickness:
    title: Thickness
    symbol: t_w
    unit: in
    range: 2 in to 120 in
    remedy: increase

  concrete_wall.length:
    title: Length
    symbol: l_w
    unit: ft
    range: 1 ft to 1000 ft

  concrete_wall.height:
    title: Overall height
    symbol: h_w
    unit: ft
    range: 3 ft to 3000 ft

  concrete_wall.bearing:
    title: It carries floor or roof load
    type: yes-no

  concrete_wall.unsupported_span:
    title: The lesser of its unsupported height and length
    unit: ft
    range: 1 ft to 150 ft

  concrete_wall.vertical_bar_area:
    title: Area of the vertical bars at one spacing, in all layers
    symbol: A_sv
    unit: in^2
    range: 0 in^2 to 20 in^2

  concrete_wall.vertical_bar_spacing:
    title: Spacing of the vertical bars
    symbol: s_v
    unit: in
    range: 1 in to 120 in

  concrete_wall.horizontal_bar_area:
    title: Area of the horizontal bars at one spacing, in all layers
    symbol: A_sh
    unit: in^2
    range: 0 in^2 to 20 in^2

  concrete_wall.horizontal_bar_spacing:
    title: Spacing of the horizontal bars
    symbol: s_h
    unit: in
    range: 1 in to 120 in

  concrete_wall.boundary_tie_spacing:
    title: Spacing of ties or spirals in the boundary elements
    unit: in
    range: 1 in to 120 in

  concrete_wall.boundary_bar_diameter:
    title: Diameter of the boundary elements' bars
    symbol: d_b
    unit: in
    range: 0.2 in to 2.5 in

  concrete_wall.floor_opening_length:
    title: Length of diaphragm openings alongside the wall
    unit: ft
    range: 0 ft to 1000 ft

  coupling_beam.effective_depth:
    title: Depth to the tension bars
    symbol: d
    unit: in
    range: 2 in to 200 in

  coupling_beam.stirrup_spacing:
    title: Greatest stirrup spacing
    unit: in
    range: 1 in to 120 in

  coupling_beam.hook_angle:
    title: Bend of the stirrup hooks
    unit: deg
    range: 0 deg to 180 deg

  coupling_beam.develops_uplift:
    title: It is strong enough in shear to lift the wall beside it
    type: yes-no
