format: 1
title: Unreinforced masonry specimens of Magenes and Calvi (1992, 1995)
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. No thickness is printed, so it is fitted to the printed strengths, one for each series of
  tests. These values therefore test the form of each equation more than its scale. The tolerances allow for that fit
  and for the rounded aspect ratios. Whether the axial stress counts as very high is read from the printed
  predictions.
fitted: The walls' thickness.
document: fema307

runs:
  - title: "Wall 3"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 2 m, thickness: 250 mm,
               ends: fixed, axial_stress: 0.63 MPa, prism_strength: 8.6 MPa, unit_strength: 18.2 MPa,
               bond: 1.15 MPa, friction: 0.57, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 71 kN}
      - {id: Vtc, where: §4.1.1.1, printed: 70 kN, tolerance: 1%}
      - {id: Vbjs1, where: §4.1.1.1, printed: 189 kN}
      - {id: Vbjs2, where: §4.1.1.1, printed: 45 kN}
      - {id: Vdt1, where: §4.1.1.1, printed: 171 kN}
      - {id: Vdt2, where: §4.1.1.1, printed: 145 kN}
      - {id: fema273_mode, where: §4.1.1.1, printed: toe_crushing}
      - {id: urm_mode, where: §4.1.1.1, printed: pier_rocking}
      - {id: urm_strength, where: §4.1.1.1, printed: 71 kN}
      - {id: urm_drift_capacity, where: §4.1.1.1, printed: 0.8%}

  - title: "Wall 5"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 1.35 m, thickness: 250 mm,
               ends: fixed, axial_stress: 0.63 MPa, prism_strength: 6.2 MPa, unit_strength: 16 MPa,
               bond: 0.23 MPa, friction: 0.57, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.2, printed: 105 kN}
      - {id: Vtc, where: §4.1.1.2, printed: 102 kN, erratum: U2, corrected: 99.7 kN}
      - {id: Vbjs1, where: §4.1.1.2, printed: 74 kN}
      - {id: Vbjs2, where: §4.1.1.2, printed: 45 kN}
      - {id: Vdt1, where: §4.1.1.2, printed: 97 kN}
      - {id: Vdt2, where: §4.1.1.2, printed: 160 kN, erratum: U3, corrected: 145.9 kN}
      - {id: fema273_mode, where: §4.1.1.2, printed: bed_joint_sliding}
      - {id: fema273_strength, where: §4.1.1.2, printed: 74 kN}
      - {id: fema273_drift, where: §4.1.1.2, printed: 0.4%}
      - {id: urm_mode, where: §4.1.1.2, printed: bed_joint_sliding}

  - title: "Wall 8"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 2 m, thickness: 250 mm,
               ends: fixed, axial_stress: 1.11 MPa, prism_strength: 6.2 MPa, unit_strength: 16 MPa,
               bond: 0.23 MPa, friction: 0.57}
    values:
      - {id: Vr, where: §4.1.1.5, printed: 125 kN}
      - {id: Vtc, where: §4.1.1.5, printed: 109 kN, erratum: U2, corrected: 103.3 kN}
      - {id: Vbjs1, where: §4.1.1.5, printed: 108 kN}
      - {id: Vbjs2, where: §4.1.1.5, printed: 79 kN}
      - {id: Vdt1, where: §4.1.1.5, printed: 137 kN}
      - {id: Vdt2, where: §4.1.1.5, printed: 171 kN, erratum: U3, corrected: 156.8 kN}

  - title: "MI1"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.5 m, effective_height: 2 m, thickness: 380 mm,
               ends: fixed, axial_stress: 1.123 MPa, prism_strength: 7.9 MPa, unit_strength: 19.7 MPa,
               bond: 0.206 MPa, friction: 0.813, very_high_stress: yes}
    values:
      - {id: Vr, where: §4.1.1.5, printed: 432 kN}
      - {id: Vtc, where: §4.1.1.5, printed: 383 kN}
      - {id: Vbjs1, where: §4.1.1.5, printed: 319 kN}
      - {id: Vbjs2, where: §4.1.1.5, printed: 260 kN}
      - {id: Vdt1, where: §4.1.1.5, printed: 415 kN}
      - {id: Vdt2, where: §4.1.1.5, printed: 462 kN}
      - {id: fema273_mode, where: §4.1.1.5, printed: bed_joint_sliding}
      - {id: fema273_strength, where: §4.1.1.5, printed: 319 kN}
      - {id: fema273_drift, where: §4.1.1.5, printed: 0.4%}
      - {id: urm_mode, where: §4.1.1.5, printed: bed_joint_sliding}

  - title: "MI2"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.5 m, effective_height: 2 m, thickness: 380 mm,
               ends: fixed, axial_stress: 0.67 MPa, prism_strength: 7.9 MPa, unit_strength: 19.7 MPa,
               bond: 0.206 MPa, friction: 0.813, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.2, printed: 257 kN, tolerance: 1%}
      - {id: Vtc, where: §4.1.1.2, printed: 251 kN, tolerance: 1%}
      - {id: Vbjs1, where: §4.1.1.2, printed: 213 kN, tolerance: 1%}
      - {id: Vbjs2, where: §4.1.1.2, printed: 155 kN}
      - {id: Vdt1, where: §4.1.1.2, printed: 267 kN, tolerance: 1%}
      - {id: Vdt2, where: §4.1.1.2, printed: 399 kN}
      - {id: fema273_mode, where: §4.1.1.2, printed: bed_joint_sliding}
      - {id: fema273_strength, where: §4.1.1.2, printed: 213 kN, tolerance: 1%}
      - {id: fema273_drift, where: §4.1.1.2, printed: 0.4%}
      - {id: urm_mode, where: §4.1.1.2, printed: bed_joint_sliding}

  - title: "MI3"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.5 m, effective_height: 3 m, thickness: 380 mm,
               ends: fixed, axial_stress: 1.245 MPa, prism_strength: 7.9 MPa, unit_strength: 19.7 MPa,
               bond: 0.206 MPa, friction: 0.813, very_high_stress: yes}
    values:
      - {id: Vr, where: §4.1.1.5, printed: 319 kN}
      - {id: Vtc, where: §4.1.1.5, printed: 275 kN}
      - {id: Vbjs1, where: §4.1.1.5, printed: 347 kN}
      - {id: Vbjs2, where: §4.1.1.5, printed: 288 kN}
      - {id: Vdt1, where: §4.1.1.5, printed: 406 kN}
      - {id: Vdt2, where: §4.1.1.5, printed: 427 kN}
      - {id: fema273_mode, where: §4.1.1.5, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.5, printed: 275 kN}

  - title: "MI4"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.5 m, effective_height: 3 m, thickness: 380 mm,
               ends: fixed, axial_stress: 0.69 MPa, prism_strength: 7.9 MPa, unit_strength: 19.7 MPa,
               bond: 0.206 MPa, friction: 0.813, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.2, printed: 177 kN}
      - {id: Vtc, where: §4.1.1.2, printed: 172 kN}
      - {id: Vbjs1, where: §4.1.1.2, printed: 219 kN}
      - {id: Vbjs2, where: §4.1.1.2, printed: 160 kN}
      - {id: Vdt1, where: §4.1.1.2, printed: 245 kN}
      - {id: Vdt2, where: §4.1.1.2, printed: 360 kN, tolerance: 1%}
      - {id: fema273_mode, where: §4.1.1.2, printed: toe_crushing}
      - {id: fema273_strength, where: §4.1.1.2, printed: 172 kN}
      - {id: urm_mode, where: §4.1.1.2, printed: pier_rocking}
      - {id: urm_strength, where: §4.1.1.2, printed: 177 kN}
      - {id: urm_drift_capacity, where: §4.1.1.2, printed: 0.8%}

errata:
  U2:
    where: §4.1.1.2, §4.1.1.5
    printed: Vtc = 102 kN for wall 5 and 109 kN for wall 8
    corrected: 99.7 kN and 103.3 kN. Wall 8 then crushes its toe, which is one of the two modes printed
    arithmetic: 157.5 / 1.35 × (1 − 0.63 / 4.34) = 99.7, and 277.5 / 2 × (1 − 1.11 / 4.34) = 103.3
    changes_verdict: no
  U3:
    where: §4.1.1.2, §4.1.1.5
    printed: Vdt2 = 160 kN for wall 5 and 171 kN for wall 8
    corrected: The values for the bricks of 16 MPa that are stated
    arithmetic: Both printed values follow from 18.2 MPa, which is the strength of wall 3's bricks
    changes_verdict: no
