format: 1

axes:
  sense:
    title: Sense of the action
    choices: [positive, negative]

lists:
  action:
    title: Member actions
    description: >
      One row for each force or moment at a section, from the engineer's analysis. The demands and strengths of a row
      are plain numbers in the unit that the row names, so forces and moments share the same columns.
    key: actions

inputs:
  analysis_base_shear:
    title: Base shear of the analysis that gave the member actions
    worse: lower
    description: Earthquake actions are scaled from it to the force that the procedure requires.
    symbol: V_a
    per: direction
    unit: kip
    range: more than 0 kip and at most 50000000 kip

  effective_live_share:
    title: Share of the design live load that is present in an earthquake
    description: Raise it where the actual live load is more than a quarter of the design load.
    unit: "%"
    range: 25% to 100%
    default: 25%

  design_snow_load:
    title: Design snow load on the roof
    worse: higher
    unit: psf
    range: 0 psf to 600 psf

  story_systems:
    title: Lateral systems that the story has along the direction
    description: >
      The table of actions needs rows for each. State it where a story lacks one of the building's types, as an open
      ground story lacks infill.
    per: [story, direction]
    like: building_type
    type: list
    default: "[building_type, secondary_types]"

  # What the action is

  action.component:
    title: Component
    choices:
      concrete_beam: Concrete beam
      concrete_column: Concrete column
      concrete_wall: Concrete wall or wall pier
      coupling_beam: Concrete coupling beam
      concrete_joint: Concrete beam-column joint
      slab_column: Slab-column connection
      infill_chord: Concrete column that acts as the chord of an infilled frame
      infill_panel: Unreinforced masonry infill panel
      masonry_wall: Masonry wall
      steel_beam: Steel beam of a moment frame
      steel_column: Steel column of a moment frame
      steel_brace: Steel brace
      wood_wall: Wood shear wall
      diaphragm: Diaphragm, chord or collector
      connection: Connection
      foundation: Foundation
      unlisted: Another component

  action.kind:
    title: Kind of action
    choices: {flexure: Bending moment, shear: Shear, axial: Axial force, twist: Torque}

  action.role:
    title: Role of the component
    description: A secondary component is one that the building does not need in order to resist the earthquake.
    choices: [primary, secondary]
    default: primary

  action.direction:
    title: Direction of loading that the member resists
    description: Not needed where the row has its earthquake actions, which show it.
    choices: {x: Along x, y: Along y, both: Along both}

  action.control:
    title: What controls the action
    choices: {deformation: Deformation-controlled, force: Force-controlled}

  action.unit:
    title: Unit of the row's demands and strengths
    choices:
      {kip: kip, lb: lb, kN: kN, tonf: tonf, kip_ft: kip-ft, kip_in: kip-in, kNm: kN-m, tonf_m: tonf-m,
       kip_ft_per_ft: kip-ft/ft, kNm_per_m: kN-m/m, klf: kip/ft, plf: lb/ft, kN_per_m: kN/m,
       psi: psi, ksi: ksi, MPa: MPa}

  # Demands. Gravity parts carry their sign; the earthquake acts in both senses.

  action.dead:
    title: Action from dead load
    symbol: Q_D
    range: -1e10 to 1e10

  action.live:
    title: Action from the unreduced design live load
    symbol: Q_L
    range: -1e10 to 1e10

  action.snow:
    title: Action from the full design snow load
    description: Not needed where that load is under 30 psf.
    symbol: Q_S
    range: -1e10 to 1e10

  action.seismic:
    title: Action from the earthquake along the direction
    worse: higher
    description: From a linear analysis, with actual and accidental torsion. Its sign is ignored.
    symbol: Q_a
    per: direction
    range: -1e10 to 1e10

  action.intersecting:
    title: The component belongs to elements of both directions
    description: Such as a corner column. The earthquake's two directions are then combined.
    type: yes-no
    default: yes

  action.delivery:
    title: How a force-controlled action reaches the component
    choices:
      elastic: Through components that may stay elastic
      yielding: Through components that yield
      limit: Capped by a mechanism whose force is stated
    default: elastic

  action.limit_force:
    title: Greatest earthquake action that the yielding components can deliver
    symbol: Q_lim
    range: more than 0 and at most 1e10

  action.other_axis_ratio:
    title: Coexisting moment about a column's other axis, over the expected strength about that axis
    worse: higher
    description: At the full demand, before any m-factor. Zero for a column bent about one axis.
    symbol: r_y
    range: 0 to 100

  # Strengths, as magnitudes. One value serves both senses; otherwise give one for each.

  action.strength:
    title: Nominal or lower-bound strength
    worse: lower
    description: With the coexisting actions, and with no strength reduction factor.
    symbol: Q_n
    per: sense
    range: more than 0 and at most 1e10
    remedy: increase

  action.expected_strength:
    title: Expected strength
    symbol: Q_e
    per: sense
    range: more than 0 and at most 1e10
    remedy: increase

  # Results of a nonlinear analysis

  action.plastic_rotation:
    title: Plastic rotation at the target displacement
    worse: higher
    description: For a wall controlled by shear, its total drift ratio. The sign is ignored.
    symbol: theta_p
    unit: rad
    range: -0.5 rad to 0.5 rad

  action.peak_force:
    title: Greatest force-controlled action up to the target displacement, with gravity
    worse: higher
    symbol: Q_U
    range: -1e10 to 1e10

  # What the tables of m-factors and rotations ask

  action.behavior:
    title: What limits a concrete member
    choices:
      flexure: Yielding in flexure
      shear: Shear
      splice: A short lap or development length along the span
      embedment: Short embedment in the joint

  action.axial_ratio:
    title: Axial load ratio, compression positive
    worse: higher
    description: >
      P / (Ag f'c) for a concrete column, ((As - As') fy + P) / (tw lw f'c) for a wall, and P / PCL for a steel column.
    symbol: n
    range: -1 to 3

  action.shear_ratio:
    title: Shear stress over the root of f'c, both in psi
    worse: higher
    description: Twelve times the same ratio in MPa.
    symbol: v
    range: 0 to 50

  action.steel_ratio:
    title: Tension less compression reinforcement, over the balanced ratio
    symbol: rho_r
    per: sense
    range: -3 to 3

  action.gravity_shear_ratio:
    title: Gravity shear over punching strength, at a slab-column connection
    range: 0 to 3

  action.conforming:
    title: The transverse reinforcement is conforming
    description: >
      In a beam or column, hoops in the hinge are at d/3 or closer and carry three quarters of the design shear.
      A wall has confined boundaries. A chord is confined over its whole length.
    type: yes-no

  action.ductile:
    title: The beam or column meets the Tier 1 statements on ductile detailing
    type: yes-no

  action.close_stirrups:
    title: Stirrups are at d/2 or closer
    type: yes-no

  action.flange_slenderness:
    title: Flange width over twice its thickness
    symbol: lambda_f
    range: 1 to 50

  action.web_slenderness:
    title: Web depth over its thickness
    symbol: lambda_w
    range: 2 to 400

  action.expected_yield:
    title: Expected yield strength of the steel member
    symbol: F_ye
    unit: ksi
    range: 20 ksi to 150 ksi

  action.yield_rotation:
    title: Yield rotation of the steel member
    symbol: theta_y
    unit: rad
    range: more than 0 rad and at most 0.05 rad

  # For actions that no encoded table covers. A stated value can lower a tabulated one, and never raises it.

  action.m_IO: {title: Stated m-factor for Immediate Occupancy, range: 1 to 20, worse: lower}
  action.m_LS: {title: Stated m-factor for Life Safety, range: 1 to 20, worse: lower}
  action.m_CP: {title: Stated m-factor for Collapse Prevention, range: 1 to 20, worse: lower}
  action.rotation_IO: {title: Stated rotation limit for Immediate Occupancy, unit: rad, range: 0 rad to 0.2 rad, worse: lower}
  action.rotation_LS: {title: Stated rotation limit for Life Safety, unit: rad, range: 0 rad to 0.2 rad, worse: lower}
  action.rotation_CP: {title: Stated rotation limit for Collapse Prevention, unit: rad, range: 0 rad to 0.2 rad, worse: lower}
