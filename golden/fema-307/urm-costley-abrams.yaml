format: 1
title: Unreinforced masonry specimens of Costley and Abrams (1996)
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. No thickness is printed, so it is fitted to the printed strengths, one for each series of
  tests. These values therefore test the form of each equation more than its scale. The tolerances allow for that fit
  and for the rounded aspect ratios.
fitted: The walls' thickness.
document: fema307

runs:
  - title: "S1, outer pier"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.44 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 33 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 1.0 kip}
      - {id: Vtc, where: §4.1.1.1, printed: 1.1 kip}
      - {id: Vbjs1, where: §4.1.1.1, printed: 9.7 kip}
      - {id: Vbjs2, where: §4.1.1.1, printed: 1.1 kip}
      - {id: Vdt1, where: §4.1.1.1, printed: 7.2 kip}
      - {id: Vdt2, where: §4.1.1.1, printed: 10.3 kip}
      - {id: fema273_mode, where: §4.1.1.1, printed: pier_rocking}

  - title: "S1, inner pier"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 0.79 ft, effective_height: 1.5 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 40 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 2.7 kip, erratum: U4, corrected: 0.67 kip}
      - {id: Vtc, where: §4.1.1.1, printed: 2.9 kip, erratum: U4, corrected: 0.72 kip}
      - {id: Vbjs1, where: §4.1.1.1, printed: 15.3 kip, erratum: U4, corrected: 5.45 kip}
      - {id: Vbjs2, where: §4.1.1.1, printed: 1.8 kip, erratum: U4, corrected: 0.70 kip}
      - {id: Vdt1, where: §4.1.1.1, printed: 14.3 kip, erratum: U4, corrected: 4.09 kip}
      - {id: Vdt2, where: §4.1.1.1, printed: 20.4 kip, erratum: U4, corrected: 5.72 kip}

  - title: "S2, outer pier"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 0.79 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 40 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 0.4 kip}
      - {id: Vtc, where: §4.1.1.1, printed: 0.4 kip}
      - {id: Vbjs1, where: §4.1.1.1, printed: 5.5 kip, tolerance: 1%}
      - {id: Vbjs2, where: §4.1.1.1, printed: 0.7 kip}
      - {id: Vdt1, where: §4.1.1.1, printed: 4.1 kip}
      - {id: Vdt2, where: §4.1.1.1, printed: 5.7 kip}
      - {id: fema273_mode, where: §4.1.1.1, printed: pier_rocking}

  - title: "S2, inner pier"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 1.12 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 48 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 0.9 kip}
      - {id: Vtc, where: §4.1.1.1, printed: 1.0 kip}
      - {id: Vbjs1, where: §4.1.1.1, printed: 7.9 kip}
      - {id: Vbjs2, where: §4.1.1.1, printed: 1.2 kip}
      - {id: Vdt1, where: §4.1.1.1, printed: 6.1 kip}
      - {id: Vdt2, where: §4.1.1.1, printed: 8.2 kip}
      - {id: fema273_mode, where: §4.1.1.1, printed: pier_rocking}
      - {id: fema273_drift, where: §4.1.1.1, printed: 1.0%}

  - title: "S1, inner pier, with a size and stress fitted to the printed strengths"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 2.25 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 35.5 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.1, printed: 2.7 kip}
      - {id: Vtc, where: §4.1.1.1, printed: 2.9 kip}
      - {id: Vbjs1, where: §4.1.1.1, printed: 15.3 kip}
      - {id: Vbjs2, where: §4.1.1.1, printed: 1.8 kip}
      - {id: Vdt1, where: §4.1.1.1, printed: 14.3 kip}
      - {id: Vdt2, where: §4.1.1.1, printed: 20.4 kip, tolerance: 1%}
      - {id: fema273_drift, where: §4.1.1.1, printed: 0.5%}

  - title: "S1, the wall line, with the fitted inner pier"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier 1, type: URM_pier, length: 1.44 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 33 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
            - {name: Pier 2, type: URM_pier, length: 2.25 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 35.5 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
            - {name: Pier 3, type: URM_pier, length: 1.44 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 33 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: wall_line_strength, where: §4.1.1.1, printed: 4.7 kip}

  - title: "S2, the wall line"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier 1, type: URM_pier, length: 0.79 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 40 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
            - {name: Pier 2, type: URM_pier, length: 1.12 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 48 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
            - {name: Pier 3, type: URM_pier, length: 1.12 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 48 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
            - {name: Pier 4, type: URM_pier, length: 0.79 ft, effective_height: 2.67 ft, thickness: 3.7 in,
               ends: fixed, axial_stress: 40 psi, prism_strength: 1960 psi, unit_strength: 6730 psi,
               push_test: 361 psi, friction: 1}
    values:
      - {id: wall_line_strength, where: §4.1.1.1, printed: 2.6 kip, tolerance: 2%,
         because: The printed sum is of four strengths that are each rounded to one figure.}

errata:
  U4:
    where: §4.1.1.1
    printed: S1's inner pier is 0.79 ft by 1.50 ft, at 40 psi
    corrected: About 2.25 ft by 2.67 ft, at 35.5 psi
    arithmetic: >
      The stated size gives Vr = 0.67 kip for the printed 2.7. The other fits all six strengths and the drift
    changes_verdict: no
