format: 1
title: Unreinforced masonry specimens of Abrams and Shah (1992)
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. No thickness is printed, so it is fitted to the printed strengths, one for each series of
  tests. These values therefore test the form of each equation more than its scale. The tolerances allow for that fit
  and for the rounded aspect ratios.
fitted: The walls' thickness.
document: fema307

runs:
  - title: "W1"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 12 ft, effective_height: 6 ft, thickness: 7.78 in,
               ends: cantilever, axial_stress: 75 psi, prism_strength: 911 psi, unit_strength: 3480 psi,
               push_test: 100 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.2, printed: 76 kip}
      - {id: Vtc, where: §4.1.1.2, printed: 74 kip}
      - {id: Vbjs1, where: §4.1.1.2, printed: 84 kip}
      - {id: Vbjs2, where: §4.1.1.2, printed: 42 kip}
      - {id: Vdt1, where: §4.1.1.2, printed: 149 kip, erratum: U5, corrected: 118.8 kip}
      - {id: Vdt2, where: §4.1.1.2, printed: 167 kip}
      - {id: fema273_mode, where: §4.1.1.2, printed: toe_crushing}
      - {id: fema273_strength, where: §4.1.1.2, printed: 74 kip}
      - {id: urm_mode, where: §4.1.1.2, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.2, printed: 74 kip}

  - title: "W2"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 9 ft, effective_height: 6 ft, thickness: 7.78 in,
               ends: cantilever, axial_stress: 50 psi, prism_strength: 911 psi, unit_strength: 3480 psi,
               push_test: 100 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 28 kip}
      - {id: Vtc, where: §4.1.1.6, printed: 29 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 53 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 21 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 155 kip, erratum: U5, corrected: 70.5 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 175 kip, erratum: U5, corrected: 116.6 kip}
      - {id: fema273_mode, where: §4.1.1.6, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.6, printed: 28 kip}
      - {id: fema273_drift, where: §4.1.1.6, printed: 0.3%}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 29 kip}

  - title: "W3"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 6 ft, effective_height: 6 ft, thickness: 7.78 in,
               ends: cantilever, axial_stress: 50 psi, prism_strength: 911 psi, unit_strength: 3480 psi,
               push_test: 100 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.3, printed: 12.6 kip}
      - {id: Vtc, where: §4.1.1.3, printed: 12.9 kip}
      - {id: Vbjs1, where: §4.1.1.3, printed: 35 kip}
      - {id: Vbjs2, where: §4.1.1.3, printed: 14 kip}
      - {id: Vdt1, where: §4.1.1.3, printed: 69 kip, erratum: U5, corrected: 47.0 kip}
      - {id: Vdt2, where: §4.1.1.3, printed: 78 kip}
      - {id: fema273_mode, where: §4.1.1.3, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.3, printed: 12.6 kip}
      - {id: fema273_drift, where: §4.1.1.3, printed: 0.4%}
      - {id: urm_mode, where: §4.1.1.3, printed: pier_rocking}

errata:
  U5:
    where: §4.1.1.2, §4.1.1.3, §4.1.1.6
    printed: Vdt1 = 149, 155 and 69 kip, and Vdt2 = 175 kip for W2
    corrected: The values with f'dt = vme1 and with β no more than 1
    arithmetic: >
      The printed Vdt1 follow from f'dt = 100 psi, and both values of W2 also from β = 1.5, past the limit in §4.3
    changes_verdict: no
