format: 1
title: Unreinforced masonry specimens of Anthoine et al. (1995)
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. No thickness is printed, so it is fitted to the printed strengths, one for each series of
  tests. These values therefore test the form of each equation more than its scale. The tolerances allow for that fit
  and for the rounded aspect ratios. Whether the axial stress counts as very high is read from the printed
  predictions.
fitted: The walls' thickness.
document: fema307

runs:
  - title: "High wall, first run"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 2 m, thickness: 250 mm,
               ends: fixed, axial_stress: 0.6 MPa, prism_strength: 6.2 MPa, unit_strength: 16 MPa,
               bond: 0.23 MPa, friction: 0.57, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 68 kN, tolerance: 1%}
      - {id: Vtc, where: §4.1.1.1, printed: 65 kN}
      - {id: Vbjs1, where: §4.1.1.1, printed: 73 kN, erratum: U1, corrected: 71.5 kN}
      - {id: Vbjs2, where: §4.1.1.1, printed: 43 kN}
      - {id: Vdt1, where: §4.1.1.1, printed: 85 kN, tolerance: 1%}
      - {id: Vdt2, where: §4.1.1.1, printed: 130 kN}
      - {id: fema273_mode, where: §4.1.1.1, printed: toe_crushing}
      - {id: urm_mode, where: §4.1.1.1, printed: pier_rocking}
      - {id: urm_strength, where: §4.1.1.1, printed: 68 kN, tolerance: 1%}
      - {id: urm_drift_capacity, where: §4.1.1.1, printed: 0.8%}

  - title: "High wall, second run"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 2 m, thickness: 250 mm,
               ends: fixed, axial_stress: 0.8 MPa, prism_strength: 6.2 MPa, unit_strength: 16 MPa,
               bond: 0.23 MPa, friction: 0.57, very_high_stress: yes}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 90 kN}
      - {id: Vtc, where: §4.1.1.1, printed: 82 kN}
      - {id: Vbjs1, where: §4.1.1.1, printed: 85 kN, tolerance: 1%}
      - {id: Vbjs2, where: §4.1.1.1, printed: 58 kN, erratum: U1, corrected: 57.0 kN}
      - {id: Vdt1, where: §4.1.1.1, printed: 104 kN, tolerance: 1%}
      - {id: Vdt2, where: §4.1.1.1, printed: 141 kN}
      - {id: fema273_mode, where: §4.1.1.1, printed: toe_crushing}
      - {id: urm_mode, where: §4.1.1.1, printed: toe_crushing}

  - title: "Low wall"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1 m, effective_height: 1.35 m, thickness: 250 mm,
               ends: fixed, axial_stress: 0.6 MPa, prism_strength: 6.2 MPa, unit_strength: 16 MPa,
               bond: 0.23 MPa, friction: 0.57, very_high_stress: no}
    values:
      - {id: Vr, where: §4.1.1.5, printed: 100 kN}
      - {id: Vtc, where: §4.1.1.5, printed: 96 kN}
      - {id: Vbjs1, where: §4.1.1.5, printed: 73 kN, erratum: U1, corrected: 71.5 kN}
      - {id: Vbjs2, where: §4.1.1.5, printed: 43 kN}
      - {id: Vdt1, where: §4.1.1.5, printed: 94 kN, tolerance: 1%}
      - {id: Vdt2, where: §4.1.1.5, printed: 144 kN}
      - {id: fema273_mode, where: §4.1.1.5, printed: bed_joint_sliding}
      - {id: fema273_drift, where: §4.1.1.5, printed: 0.4%}
      - {id: urm_mode, where: §4.1.1.5, printed: bed_joint_sliding}

errata:
  U1:
    where: §4.1.1.1, §4.1.1.5
    printed: Vbjs1 = 73 kN for both walls at 0.60 MPa, and Vbjs2 = 58 kN at 0.80 MPa
    corrected: 71.5 kN and 57.0 kN
    arithmetic: 0.5 (0.23 + 0.57 × 0.60) × 250 = 71.5, and 0.5 × 0.57 × 0.80 × 250 = 57.0
    changes_verdict: no
