# The links between a nonstructural item and the structure.
format: 1

lists:
  part:
    title: Parts of the item's attachment
    description: Every group of fasteners, and every beam, through which the item's force reaches the structure.
    key: parts
    within: item

inputs:
  part.kind:
    title: Kind of part
    choices:
      concrete_anchor: Post-installed anchors in concrete
      masonry_anchor: Headed anchor bolts in masonry
      bolt: A307 bolts between steel parts
      spacer_bolt: A307 bolts that bend across a spacer
      weld: Fillet weld
      rated: Screws, nails or other fasteners with a tabulated strength
      steel_beam: Steel waler or strongback
      timber_beam: Timber beam
      ballast: Masonry whose weight holds down the end of a sloping brace

  part.loaded_by:
    title: What loads it
    choices:
      item: The item's horizontal force
      brace: The force in one brace or tie
      base: Sliding and overturning of the item, with half the fasteners on each side
      stop: The item striking a stop, with half the stop's fasteners on each side
      none: Dead load alone

  part.share:
    title: Share of that load which reaches it
    unit: "%"
    range: more than 0% and at most 1000%
    default: 100%

  part.angle:
    title: Angle between the load and the surface that the part lies in
    description: At 0° fasteners are in shear alone. At 90° they are in tension alone, and a beam is loaded squarely.
    symbol: alpha
    unit: deg
    range: 0 deg to 90 deg

  part.takes:
    title: What it takes of a sloping load
    description: Name one only where another listed part takes the other.
    choices: {both: Tension and shear, tension: Tension, shear: Shear}
    default: both

  part.count: {title: Number of like fasteners or beams, symbol: n, type: count, range: 1 to 1000, remedy: increase}
  part.stop_height: {title: Height at which the item strikes the stop, unit: in, range: 0 in to 10 ft}
  part.row_spacing: {title: Distance between the stop's two rows of fasteners, unit: in, range: 1 in to 10 ft}

  part.ballast_weight: {title: Weight that is tied to the brace's end, symbol: W_b, unit: lb, range: 0 lb to 200 kip,
    remedy: increase}

  # Fasteners

  part.working_tension: {title: Tabulated working load in tension, unit: lb, range: 1 lb to 200 kip}
  part.working_shear: {title: Tabulated working load in shear, unit: lb, range: 1 lb to 200 kip}

  part.quarter_of_ultimate:
    title: The working loads are a quarter of the mean ultimate test loads
    type: yes-no
    default: no

  part.rated_strength: {title: Design strength of one fastener, unit: lb, range: 1 lb to 200 kip, worse: lower,
    remedy: increase}
  part.diameter: {title: Diameter of a bolt, symbol: d, unit: in, range: 0.1 in to 4 in, remedy: increase}
  part.root_diameter: {title: Diameter at the root of the thread, symbol: D, unit: in, range: 0.1 in to 4 in}
  part.bending_length: {title: Length over which the bolt bends, symbol: l, unit: in, range: 0.01 in to 12 in}
  part.bolt_area: {title: Area of an anchor bolt, symbol: A_b, unit: in^2, range: 0.01 in^2 to 12 in^2}
  part.embedment: {title: Embedment of an anchor bolt, symbol: l_b, unit: in, range: 1 in to 60 in, worse: lower,
    remedy: increase}
  part.edge_distance: {title: Distance from an anchor bolt to the nearest edge, unit: in, range: 0 in to 1000 ft}
  part.masonry_strength: {title: Compressive strength of the masonry, symbol: f'_m, unit: psi, range: 100 psi to 8 ksi}
  part.yield_stress: {title: Yield stress of its steel, symbol: F_y, unit: ksi, range: 20 ksi to 130 ksi}
  part.weld_size: {title: Leg of the weld, unit: in, range: 0.05 in to 1.5 in, worse: lower, remedy: increase}
  part.weld_length: {title: Length of the weld, unit: in, range: 0.25 in to 20 ft, remedy: increase}
  part.electrode: {title: Strength of the electrode, symbol: F_EXX, unit: ksi, range: 60 ksi to 120 ksi}

  part.group_factor:
    title: Reduction of each fastener's strength for close spacing
    range: 0.1 to 1
    default: 1

  # Beams, on simple supports

  part.span: {title: Span, symbol: L, unit: ft, range: 0.5 ft to 60 ft}
  part.load_position: {title: Distance from a support to the brace, symbol: a, unit: ft, range: 0.1 ft to 60 ft}
  part.dead_load: {title: Dead load that bends it the same way, symbol: w_D, unit: plf, range: 0 plf to 10 klf}
  part.plastic_modulus: {title: Plastic section modulus, symbol: Z, unit: in^3, range: 0.01 in^3 to 1000 in^3,
    remedy: increase}
  part.inertia: {title: Moment of inertia, symbol: I, unit: in^4, range: 0.01 in^4 to 10000 in^4, remedy: increase}
  part.span_ratio: {title: Least span over deflection that the engineer accepts, range: 100 to 2000}
  part.laterally_braced: {title: It is held against lateral-torsional buckling, type: yes-no}
  part.Mr: {title: Buckling moment at Lr, symbol: M_r, unit: kip-ft, range: 0.01 kip-ft to 5000 kip-ft}
  part.Lp: {title: Longest unbraced length for the plastic moment, symbol: L_p, unit: ft, range: 0.1 ft to 60 ft}
  part.Lr: {title: Longest unbraced length for inelastic buckling, symbol: L_r, unit: ft, range: 0.1 ft to 200 ft}
  part.width: {title: Width of the timber, symbol: b, unit: in, range: 0.5 in to 36 in}
  part.depth: {title: Depth of the timber, symbol: d, unit: in, range: 0.5 in to 72 in}
  part.allowable_stress: {title: Allowable bending stress of the timber, unit: psi, range: 100 psi to 4000 psi}
