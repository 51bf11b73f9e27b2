format: 1

inputs:
  concrete_strength_gain:
    title: Expected over specified strength of the concrete
    range: 1 to 2.3
    default: 1

  segment.thickness:
    title: Thickness of the web
    symbol: b_w
    unit: in
    range: 2 in to 120 in

  segment.length:
    title: Length of the section
    description: Of a beam or column, the overall depth.
    symbol: l_w
    unit: in
    range: 4 in to 1000 ft

  segment.gross_area:
    title: Gross area of the section
    symbol: A_g
    unit: in^2
    range: 10 in^2 to 5000 ft^2

  segment.clear_span:
    title: Clear span of a coupling beam
    symbol: l_n
    unit: in
    range: 6 in to 100 ft

  segment.effective_depth:
    title: Depth to a coupling beam's tension bars
    symbol: d
    unit: in
    range: 2 in to 30 ft

  segment.shear_span:
    title: Moment over shear at the critical section
    symbol: M/V
    per: sense
    unit: ft
    range: 0.25 ft to 2000 ft

  segment.axial_load:
    title: Axial load
    description: Compression is positive. For a coupled pier, include the shears of the beams.
    symbol: N_u
    per: sense
    unit: kip
    range: -100000 kip to 100000 kip

  segment.neutral_axis:
    title: Depth of the neutral axis
    symbol: c
    unit: in
    range: more than 0 in and at most 1000 ft

  segment.moment_strength:
    title: Expected moment strength, from a section analysis
    description: Left out, that of a wall is estimated from its bars and its load.
    symbol: M_e
    unit: kip-ft
    range: more than 0 kip-ft and at most 10000000 kip-ft

  segment.boundary_steel:
    title: Area of the bars in the boundary element in tension
    symbol: A_s
    unit: in^2
    range: 0 in^2 to 1000 in^2

  segment.web_steel:
    title: Area of all the web's vertical bars
    symbol: A_sv
    unit: in^2
    range: 0 in^2 to 1000 in^2

  segment.flange_steel:
    title: Area of the vertical bars in a flange in tension
    description: Over a width of a half to the whole of M/V. Zero where no flange is in tension.
    symbol: A_sf
    per: sense
    unit: in^2
    range: 0 in^2 to 1000 in^2

  segment.flange_load:
    title: Dead load on a flange in tension
    description: Zero where no flange is in tension.
    symbol: P_f
    per: sense
    unit: kip
    range: 0 kip to 100000 kip

  segment.longitudinal_steel:
    title: Area of all longitudinal bars
    symbol: A_st
    unit: in^2
    range: 0 in^2 to 3000 in^2

  segment.longitudinal_ratio:
    title: Ratio of longitudinal steel
    description: Left out, it is worked out from the areas.
    symbol: rho_g
    range: 0 to 0.08

  segment.transverse_ratio:
    title: Ratio of the steel that crosses a diagonal crack
    symbol: rho_n
    range: 0 to 0.04

  segment.shear_steel_extent:
    title: Length over which that steel crosses the crack
    description: No more than a pier's clear height or a beam's clear span.
    symbol: h_d
    unit: in
    range: 2 in to 1000 ft

  segment.drift:
    title: Upper estimate of the drift ratio
    symbol: delta
    unit: "%"
    range: 0.1% to 10%

  segment.rocking_load:
    title: Gravity load at mid-length that resists overturning
    symbol: P_m
    unit: kip
    range: 0 kip to 100000 kip

  segment.lifted_end_load:
    title: Gravity load at the end that lifts
    description: Its footing, and any flange with what that carries.
    symbol: P_e
    per: sense
    unit: kip
    range: 0 kip to 100000 kip

  segment.rocking_shear:
    title: Shear at which it rocks, from a mechanism analysis
    description: Needed for a coupled pier. Left out, that of a solid wall is worked out from its loads.
    symbol: V_or
    unit: kip
    range: more than 0 kip and at most 100000 kip

  segment.can_rock:
    title: The wall or pier is free to rock on its support
    type: yes-no

  segment.coupled:
    title: The pier shares its shear with the wall's other coupled piers
    description: Beams or slabs must be able to carry the shear across.
    type: yes-no
    default: no

  segment.mode_after_yield:
    title: What follows flexural yield, by the checks that are not encoded
    description: From the engineer's checks of sliding, the boundary zones, the splices and buckling.
    like: segment.mode
