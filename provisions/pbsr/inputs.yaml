format: 1

lists:
  lateral_element:
    title: Lateral elements
    description: Every wall and frame of the story that resists lateral load, existing or added.
    key: lateral_elements
    within: story

  sheathing_layer:
    title: Sheathing of a wood wall
    description: One entry for each material.
    key: sheathing
    within: lateral_element

inputs:
  target_drift:
    title: Target story drift ratio
    description: At each story's center of mass.
    symbol: theta
    unit: "%"
    range: 0.05% to 10%

  target_non_exceedance:
    title: Least probability that the target drift is not exceeded
    symbol: PNE_t
    unit: "%"
    range: 50% to 99.9%
    default: 50%

  SMS:
    title: Spectral acceleration at short periods, at the site
    worse: higher
    description: >
      For the earthquake that the retrofit is designed for, at 5% damping. At the MCE it is 1.5 SDS.
      Editions' site factors differ by a tenth.
    symbol: S_MS
    unit: g
    range: 0.01 g to 6 g
    agrees:
      - {with: fema310.SDS, lenient: lower, within: 10%, from: the design earthquake of Ss and the site class}
      - {with: 2.5 * bcp2007.least_acceleration, lenient: lower, within: 20%, from: the least shaking of the zone}
    asked_early: 2

  SM1:
    title: Spectral acceleration at one second, at the site
    worse: higher
    description: For the same earthquake. At the MCE it is 1.5 SD1.
    symbol: S_M1
    unit: g
    range: 0.005 g to 6 g
    agrees:
      - {with: fema310.SD1, lenient: lower, within: 10%, from: the design earthquake of S1 and the site class}
      - {with: 0.5 * bcp2007.least_acceleration, lenient: lower, within: 20%, from: the least shaking of the zone}
    asked_early: 2

  long_period_corner:
    title: Period beyond which spectral displacement is constant
    description: The default is the longest that is allowed, which gives the greatest demand.
    symbol: T_L
    unit: s
    range: 4 s to 16 s
    default: 16 s

  retrofit_method:
    title: Treatment of torsion
    choices:
      simplified: The retrofit removes the torsion
      with_torsion: The torsion stays, and the design allows for it (DBDT)
    default: simplified

  lateral_element.resists:
    title: Direction in which it resists load
    like: direction

  lateral_element.coordinate:
    title: Its place across that direction
    description: The y coordinate of an element along x, or the x of one along y, from the same origin as mass_center.
    unit: ft
    range: -30000 ft to 30000 ft

  lateral_element.retrofit:
    title: The retrofit adds it
    type: yes-no
    default: no

  lateral_element.kind:
    title: Kind of element
    choices:
      wood_wall: Sheathed wood wall
      steel_frame: Steel frame, or any other bilinear element
      stated: Any element whose secant stiffness is stated

  lateral_element.secant_stiffness:
    title: Stated secant stiffness at the target drift
    symbol: k_s
    unit: kip/in
    range: more than 0 kip/in and at most 1000000 kip/in

  lateral_element.effective_height:
    title: Height over which its drift is measured
    description: The story's height, unless a clear height is stated. A lesser one raises the secant stiffness.
    symbol: h_e
    unit: in
    range: 3 ft to 150 ft
    default: height

  lateral_element.length:
    title: Length of a wood wall
    worse: lower
    symbol: L
    unit: ft
    range: 1 ft to 1000 ft
    remedy: increase

  lateral_element.design_stiffness:
    title: Secant stiffness that an added wood wall is to supply
    description: It sets the length of panel needed. The checks use the wall's own length.
    symbol: k_d
    unit: kip/in
    range: more than 0 kip/in and at most 1000000 kip/in

  lateral_element.initial_stiffness:
    title: Initial stiffness of a frame
    description: For an element whose secant stiffness is stated, it is optional, and bounds that and its damping.
    symbol: K_1
    unit: kip/in
    range: more than 0 kip/in and at most 1000000 kip/in

  lateral_element.yield_displacement:
    title: Displacement at which a frame yields
    symbol: D_y
    unit: in
    range: 0.01 in to 60 in

  lateral_element.hardening:
    title: A frame's stiffness after yield, over its initial stiffness
    symbol: r
    range: at least 0 and less than 1

  lateral_element.ultimate_displacement:
    title: Displacement at which it fails
    worse: lower
    description: Needed where the torsion stays, and checked wherever it is stated.
    symbol: Delta_ult
    unit: in
    range: 0.01 in to 120 in

  sheathing_layer.material:
    title: Material and fastening
    choices:
      HWS: Horizontal wood siding, two 8d nails to each stud
      GWB: 1/2 in gypsum board, screws at 16 in
      WSP2: 15/32 in plywood, 10d nails at 2 in on the edges
      WSP3: 15/32 in plywood, 10d nails at 3 in on the edges
      WSP4: 15/32 in plywood, 10d nails at 4 in on the edges
      WSP6: 15/32 in plywood, 10d nails at 6 in on the edges
      WSP12: 3/8 in plywood, 6d nails at 12 in on the edges
      tested_panel: Another wood structural panel, with parameters from tests
      tested_finish: Any other sheathing, with parameters from tests

  sheathing_layer.faces:
    title: Number of faces that it covers
    symbol: n
    type: count
    range: 1 to 2
    default: 1

  sheathing_layer.tested_K0:
    title: Tested initial stiffness, per length of wall
    unit: lb/in/ft
    range: 10 lb/in/ft to 50000 lb/in/ft

  sheathing_layer.tested_F0:
    title: Tested force intercept, per length of wall
    unit: lb/ft
    range: 5 lb/ft to 10000 lb/ft

  sheathing_layer.tested_r1:
    title: Tested ratio of the rising asymptote's slope to the initial stiffness
    range: 0 to 0.5

  sheathing_layer.tested_r2:
    title: Tested ratio of the slope past the peak to the initial stiffness
    range: -1 to 0

  sheathing_layer.tested_Du:
    title: Tested displacement at the peak
    unit: in
    range: 0.1 in to 12 in
