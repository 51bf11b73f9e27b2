# The control panel and generator of examples F1 and F2 of UFC 3-330-03A, set in one hospital. The site is assumed,
# so as to give the examples' SDS of 0.90 g. The panel stands loose, as it was found. The generator has its new stops.
format: 1
name: Hospital plant room
rules: ufc-nonstructural
report_units: US

occupancies: [hospital]
site_class: D
Ss: 1.35 g
S1: 0.50 g
roof_height: 36 ft

nonstructural_items:
  - name: Control panel
    kind: equipment
    roles: [operation]
    passes_checklist: no
    support: free_standing
    ap: 2.5
    Rp: 3.0
    weight: 1500 lb
    attachment_height: 0 ft
    center_height: 4 ft
    base_width: 1.5 ft

  - name: Generator
    kind: equipment
    roles: [operation]
    passes_checklist: no
    support: isolated
    ap: 2.5
    Rp: 3.0
    weight: 2225 lb
    attachment_height: 0 ft
    center_height: 18 in
    base_width: 36 in
    center_offset: 15 in
    snubbers: yes
    springs: 4
    spring_stiffness: 300 lb/in
    vertical_Sa: 0.45 g
    stop_gap: 1 in
    friction_clips: no
    expansion_anchors: no  # the anchors are taken to be undercut
    parts:                # two stops share the force, and each has four anchors
      - {name: Stop anchors, kind: concrete_anchor, loaded_by: stop, share: 50%, count: 4,
         stop_height: 12 in, row_spacing: 7 in, working_shear: 1470 lb, working_tension: 1390 lb}

answers:
  nonstructural_components: {status: C, note: Only these two items need more than screening.}
  item_sliding: {status: NC, note: Sliding would tear the panel's conduits.}
  item_load_path: C
  item_drift: {status: C, note: Both stand on the ground floor.}
