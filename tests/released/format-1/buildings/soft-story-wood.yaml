# The four-story wood building of Bahmani (2015), Chapter 5, with the retrofit of Tables 5-4, 5-5, 5-7 and 5-9.
# As published, stories 2 and 3 have less stiffness than the procedure requires.
#
# The floor plans are not available, so three things are inferred. The center of mass is fitted to the
# eccentricities printed for the retrofit. The existing walls of each direction are one element, placed by the
# eccentricities printed for the original building. SM1 is the least round value that keeps the published period
# on the plateau.
format: 1
name: Four-story soft-story wood building
rules: pbsr-retrofit
report_units: US

target_drift: 2%
damping: 18%              # 1% intrinsic and 17% hysteretic
SMS: 1.8 g
SM1: 1.4 g

stories:                  # lowest first; stiffness is the initial stiffness before the retrofit
  - name: First
    height: 107.125 in
    weight: 28.60 kip
    stiffness: {x: 29.4 kip/in, y: 23.2 kip/in}
    plan_width: {x: 460 in, y: 292 in}
    mass_center: {x: 237.5 in, y: 138 in}
    lateral_elements:
      - {name: Existing X, resists: x, coordinate: 224.7 in, kind: stated, secant_stiffness: 3.96 kip/in}
      - {name: Existing Y, resists: y, coordinate: 178.2 in, kind: stated, secant_stiffness: 3.31 kip/in}
      - {name: WSP-A, retrofit: yes, resists: x, coordinate: 288 in, kind: wood_wall, length: 9.7 ft,
         effective_height: 96 in, design_stiffness: 11.1 kip/in, sheathing: [{material: WSP2}]}
      - {name: SMF-X, retrofit: yes, resists: x, coordinate: 78 in, kind: steel_frame,
         effective_height: 83 in, initial_stiffness: 55.99 kip/in, hardening: 0.199, yield_displacement: 0.73 in}
      - {name: WSP-1, retrofit: yes, resists: y, coordinate: 3.5 in, kind: wood_wall, length: 23.7 ft,
         effective_height: 96 in, design_stiffness: 18.5 kip/in, sheathing: [{material: WSP3}]}
      - {name: SMF-Y, retrofit: yes, resists: y, coordinate: 437 in, kind: steel_frame,
         effective_height: 83 in, initial_stiffness: 37.81 kip/in, hardening: 0.220, yield_displacement: 0.77 in}

  - name: Second
    height: 107.125 in
    weight: 28.39 kip
    stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}
    plan_width: {x: 460 in, y: 292 in}
    mass_center: {x: 237.5 in, y: 138 in}
    lateral_elements:
      - {name: Existing X, resists: x, coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}
      - {name: Existing Y, resists: y, coordinate: 188.7 in, kind: stated, secant_stiffness: 8.39 kip/in}
      - {name: WSP-A, retrofit: yes, resists: x, coordinate: 288 in, kind: wood_wall, length: 10.3 ft,
         effective_height: 96 in, design_stiffness: 8.04 kip/in, sheathing: [{material: WSP3}]}
      - {name: WSP-D, retrofit: yes, resists: x, coordinate: 78 in, kind: wood_wall, length: 10.3 ft,
         effective_height: 96 in, design_stiffness: 23.6 kip/in, sheathing: [{material: WSP2, faces: 2}]}
      - {name: WSP-3, retrofit: yes, resists: y, coordinate: 230 in, kind: wood_wall, length: 8.6 ft,
         effective_height: 96 in, design_stiffness: 19.7 kip/in, sheathing: [{material: WSP2, faces: 2}]}
      - {name: WSP-3R, retrofit: yes, resists: y, coordinate: 267 in, kind: wood_wall, length: 8.1 ft,
         effective_height: 96 in, design_stiffness: 9.27 kip/in, sheathing: [{material: WSP2}]}

  - name: Third
    height: 107.125 in
    weight: 28.39 kip
    stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}
    plan_width: {x: 460 in, y: 292 in}
    mass_center: {x: 237.5 in, y: 138 in}
    lateral_elements:
      - {name: Existing X, resists: x, coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}
      - {name: Existing Y, resists: y, coordinate: 188.7 in, kind: stated, secant_stiffness: 8.39 kip/in}
      - {name: WSP-A, retrofit: yes, resists: x, coordinate: 288 in, kind: wood_wall, length: 10.6 ft,
         effective_height: 96 in, design_stiffness: 4.25 kip/in, sheathing: [{material: WSP6}]}
      - {name: WSP-D, retrofit: yes, resists: x, coordinate: 78 in, kind: wood_wall, length: 10.6 ft,
         effective_height: 96 in, design_stiffness: 16.5 kip/in, sheathing: [{material: WSP3, faces: 2}]}
      - {name: WSP-3, retrofit: yes, resists: y, coordinate: 230 in, kind: wood_wall, length: 8.6 ft,
         effective_height: 96 in, design_stiffness: 13.5 kip/in, sheathing: [{material: WSP3, faces: 2}]}
      - {name: WSP-3R, retrofit: yes, resists: y, coordinate: 267 in, kind: wood_wall, length: 8.1 ft,
         effective_height: 96 in, design_stiffness: 6.36 kip/in, sheathing: [{material: WSP3}]}

  - name: Fourth
    height: 107.125 in
    weight: 20.52 kip
    stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}
    plan_width: {x: 460 in, y: 292 in}
    mass_center: {x: 237.5 in, y: 138 in}
    lateral_elements:
      - {name: Existing X, resists: x, coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}
      - {name: Existing Y, resists: y, coordinate: 188.7 in, kind: stated, secant_stiffness: 8.39 kip/in}
      - {name: WSP-A, retrofit: yes, resists: x, coordinate: 288 in, kind: wood_wall, length: 12.6 ft,
         effective_height: 96 in, design_stiffness: 1.55 kip/in, sheathing: [{material: WSP12}]}
      - {name: WSP-D, retrofit: yes, resists: x, coordinate: 78 in, kind: wood_wall, length: 12.6 ft,
         effective_height: 96 in, design_stiffness: 10.1 kip/in, sheathing: [{material: WSP6, faces: 2}]}
      - {name: WSP-3, retrofit: yes, resists: y, coordinate: 230 in, kind: wood_wall, length: 9.1 ft,
         effective_height: 96 in, design_stiffness: 1.12 kip/in, sheathing: [{material: WSP12}]}
      - {name: WSP-3R, retrofit: yes, resists: y, coordinate: 267 in, kind: wood_wall, length: 8.5 ft,
         effective_height: 96 in, design_stiffness: 6.66 kip/in, sheathing: [{material: WSP3}]}

answers:
  rigid_diaphragms: {status: C, note: On the shake table the floors deflected about a tenth of their ends' movement.}
  overturning_path: {status: C, note: Tie-down rods and stud packs as in Table 5-10.}
