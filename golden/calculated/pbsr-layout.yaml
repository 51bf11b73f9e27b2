format: 1
title: PBSR walls, frames and layout
publication: Calculated from the equations of Bahmani (2015)
origin: calculated
note: Worked out by a model, in closed form.
document: pbsr

runs:
  - title: Each sheathing before and after its peak
    building:
      stories:
        - lateral_elements:
            - sheathing:
                - {name: HWS, material: HWS}
                - {name: GWB, material: GWB}
                - {name: WSP2, material: WSP2}
                - {name: WSP3, material: WSP3}
                - {name: WSP4, material: WSP4}
                - {name: WSP6, material: WSP6}
                - {name: WSP12, material: WSP12}
    values:
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: HWS}, arguments: {Delta: 1 in},
         printed: 56.8573 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: HWS}, arguments: {Delta: 8.1 in},
         printed: 158.886 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: GWB}, arguments: {Delta: 1 in},
         printed: 109.124 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: GWB}, arguments: {Delta: 4 in},
         printed: 58.3960 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP2}, arguments: {Delta: 1 in},
         printed: 1863.93 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP2}, arguments: {Delta: 4 in},
         printed: 1578.11 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP3}, arguments: {Delta: 1 in},
         printed: 1326.13 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP3}, arguments: {Delta: 4 in},
         printed: 1024.70 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP4}, arguments: {Delta: 1 in},
         printed: 1031.26 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP4}, arguments: {Delta: 4 in},
         printed: 782.680 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP6}, arguments: {Delta: 1 in},
         printed: 711.696 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP6}, arguments: {Delta: 4 in},
         printed: 532.575 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP12}, arguments: {Delta: 1 in},
         printed: 218.286 lb/ft}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: WSP12}, arguments: {Delta: 4 in},
         printed: 163.291 lb/ft}
      - {id: Du, where: Eq. 5-2, at: {sheathing_layer: HWS}, printed: 8.100 in}
      - {id: sheathing_force, where: Eq. 5-2, at: {sheathing_layer: GWB}, arguments: {Delta: 8 in},
         printed: 0.000 lb/ft}

  - title: Combined sheathing
    building:
      target_drift: 2%
      stories:
        - height: 100 in
          lateral_elements:
            - {name: A, kind: wood_wall, length: 10 ft, sheathing: [{material: WSP4}, {material: GWB}]}
            - {name: B, kind: wood_wall, sheathing: [{material: WSP12}, {material: GWB, faces: 2}, {material: HWS}]}
            - {name: C, kind: wood_wall, sheathing: [{material: HWS}, {material: GWB}]}
    values:
      - {id: combination, where: §4.4, printed: {A: panels_govern, B: others_govern, C: added}}
      - {id: unit_stiffness, where: §4.4, at: {lateral_element: A}, printed: 584.507 lb/in/ft}
      - {id: unit_stiffness, where: §4.4, at: {lateral_element: B}, printed: 189.466 lb/in/ft}
      - {id: unit_stiffness, where: §4.4, at: {lateral_element: C}, printed: 83.7072 lb/in/ft}
      - {id: peak_with_panels, where: §4.4, at: {lateral_element: B}, printed: 373 lb/ft}
      - {id: peak_with_others, where: §4.4, at: {lateral_element: B}, printed: 391 lb/ft}
      - {id: force_at_target, where: §4.4, at: {lateral_element: A}, printed: 11.6901 kip}
      - {id: element_force, where: §4.4, at: {lateral_element: A}, arguments: {Delta: 2 in}, printed: 11.6901 kip}

  - title: A bilinear spring on each side of yield
    values:
      - {id: secant_share, where: Eq. 5-1, arguments: {mu: 0.9, r: 0.2}, printed: 1.00000}
      - {id: secant_share, where: Eq. 5-1, arguments: {mu: 1, r: 0.2}, printed: 1.00000}
      - {id: secant_share, where: Eq. 5-1, arguments: {mu: 1.1, r: 0.2}, printed: 0.927273}
      - {id: secant_share, where: Eq. 5-1, arguments: {mu: 4, r: 0.2}, printed: 0.400000}

  - title: A layout at the limits of stiffness, eccentricity and stability
    building:
      target_drift: 2%
      stories:
        - height: 100 in
          gravity_load: 400 kip
          plan_width: {x: 200 in, y: 100 in}
          mass_center: {x: 100 in, y: 50 in}
          lateral_elements:
            - {resists: x, coordinate: 0 in, kind: stated, secant_stiffness: 18 kip/in}
            - {resists: x, coordinate: 100 in, kind: stated, secant_stiffness: 22 kip/in, retrofit: yes}
            - {resists: y, coordinate: 0 in, kind: stated, secant_stiffness: 22 kip/in}
            - {resists: y, coordinate: 200 in, kind: stated, secant_stiffness: 17.9 kip/in, retrofit: yes}
      given:
        Ks: {value: 40 kip/in, reason: To lie on the limit.}
    values:
      - {id: Kret, where: §3.2, printed: {x: 22.000 kip/in, y: 18.000 kip/in}}
      - {id: shortfall, where: §3.2, printed: {x: 0.000 kip/in, y: 0.100 kip/in}}
      - {id: provided_share, where: §3.2, printed: {x: 100.00%, y: 99.75%}}
      - {id: story_stiffness, where: §3.2, printed: {x: C, y: NC}}
      - {id: CR, where: §3.2, printed: {x: 89.7243 in, y: 55.000 in}}
      - {id: eccentricity_before, where: §3.2, printed: {x: 50.000%, y: 50.000%}}
      - {id: eccentricity, where: §3.2, printed: {x: 5.13784%, y: 5.0000%}}
      - {id: torsion_removed, where: §3.2, printed: {x: NC, y: C}}
      - {id: p_delta, where: §3.2, printed: {x: C, y: NC}}
      - {id: shear_at_target, where: §3.2, printed: {x: 80.00 kip, y: 79.80 kip}}

  - title: A wall's share of what the story needs
    building:
      target_drift: 2%
      stories:
        - height: 100 in
          lateral_elements:
            - {resists: x, kind: stated, secant_stiffness: 10 kip/in}
            - {resists: x, kind: stated, secant_stiffness: 5 kip/in, retrofit: yes}
            - {name: A, resists: x, kind: wood_wall, length: 10 ft, retrofit: yes, sheathing: [{material: WSP4}]}
      given:
        Ks: {value: 40 kip/in, reason: A round figure.}
    values:
      - {id: panel_length, where: §3.2, at: {lateral_element: A}, printed: 28.2777 ft}
