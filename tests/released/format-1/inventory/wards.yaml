# What the columns and codes of wards.csv mean. The survey and its site values are synthetic.
format: 1
rules: asce31-tier1

columns:
  Plot: building
  Lat: latitude
  Lon: longitude
  Built: year_built
  Floors: stories
  Structure: {to: building_type, codes: {1: URMA, 2: URM, 3: C3, 4: C2}}
  Soil: {to: site_class, codes: {rock: B, stiff: D, soft: E}}
  Floor ht: height (m)
  Ground ht: lowest.height (m)
  Floor load: weight (kN)
  Walls EW: wall_area.x (m^2)
  Walls NS: wall_area.y (m^2)
  Load path: {to: load_path, codes: {ok: C, bad: NC}}

blank: [-99]

values:
  performance_level: LS
  Ss: 0.8 g
  S1: 0.15 g
  fc: 17 MPa
  masonry_unit_material: clay
