format: 1
title: Unreinforced masonry specimens of Epperson and Abrams (1989)
publication: "FEMA 307, Evaluation of Earthquake Damaged Concrete and Masonry Wall Buildings: Technical Resources, 1998"
note: >
  Transcribed by a model. No thickness is printed, so it is fitted to the printed strengths, one for each specimen.
  These values therefore test the form of each equation more than its scale. The tolerances allow for that fit and for
  the rounded aspect ratios.
fitted: The walls' thickness.
document: fema307

runs:
  - title: "E1"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 7.83 ft, effective_height: 6 ft, thickness: 17 in,
               ends: cantilever, axial_stress: 126 psi, prism_strength: 1740 psi, unit_strength: 8280 psi,
               push_test: 186 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 118 kip}
      - {id: Vtc, where: §4.1.1.6, printed: 118 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 250 kip, erratum: U6, corrected: 212.0 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 101 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 336 kip, erratum: U6, corrected: 296.0 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 533 kip, tolerance: 1%}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 118 kip}

  - title: "E3"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 9.5 ft, effective_height: 6 ft, thickness: 16.5 in,
               ends: cantilever, axial_stress: 141 psi, prism_strength: 1740 psi, unit_strength: 8280 psi,
               push_test: 186 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 190 kip, tolerance: 1%}
      - {id: Vtc, where: §4.1.1.6, printed: 186 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 307 kip, erratum: U6, corrected: 263.8 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 133 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 420 kip, erratum: U6, corrected: 373.6 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 635 kip, tolerance: 1%}
      - {id: fema273_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: fema273_strength, where: §4.1.1.6, printed: 186 kip}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 186 kip}

  - title: "E5"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 11.42 ft, effective_height: 6 ft, thickness: 15.8 in,
               ends: cantilever, axial_stress: 81 psi, prism_strength: 1740 psi, unit_strength: 8280 psi,
               push_test: 186 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 150 kip}
      - {id: Vtc, where: §4.1.1.6, printed: 156 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 289 kip, erratum: U6, corrected: 238.7 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 88 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 367 kip, erratum: U6, corrected: 314.4 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 680 kip}
      - {id: fema273_mode, where: §4.1.1.6, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.6, printed: 150 kip}
      - {id: fema273_drift, where: §4.1.1.6, printed: 0.2%}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 156 kip}

  - title: "E6"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 11.42 ft, effective_height: 6 ft, thickness: 15.8 in,
               ends: cantilever, axial_stress: 76 psi, prism_strength: 1740 psi, unit_strength: 8280 psi,
               push_test: 186 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 141 kip}
      - {id: Vtc, where: §4.1.1.6, printed: 147 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 284 kip, erratum: U6, corrected: 233.3 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 82 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 357 kip, erratum: U6, corrected: 304.7 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 675 kip}
      - {id: fema273_mode, where: §4.1.1.6, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.6, printed: 141 kip}
      - {id: fema273_drift, where: §4.1.1.6, printed: 0.2%}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 147 kip}

  - title: "E7"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 11.42 ft, effective_height: 6 ft, thickness: 15.8 in,
               ends: cantilever, axial_stress: 93 psi, prism_strength: 1740 psi, unit_strength: 8280 psi,
               push_test: 186 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.6, printed: 173 kip, tolerance: 1%}
      - {id: Vtc, where: §4.1.1.6, printed: 177 kip}
      - {id: Vbjs1, where: §4.1.1.6, printed: 302 kip, erratum: U6, corrected: 251.7 kip}
      - {id: Vbjs2, where: §4.1.1.6, printed: 101 kip}
      - {id: Vdt1, where: §4.1.1.6, printed: 390 kip, erratum: U6, corrected: 337.7 kip}
      - {id: Vdt2, where: §4.1.1.6, printed: 692 kip, tolerance: 1%}
      - {id: fema273_mode, where: §4.1.1.6, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.6, printed: 173 kip, tolerance: 1%}
      - {id: fema273_drift, where: §4.1.1.6, printed: 0.2%}
      - {id: urm_mode, where: §4.1.1.6, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.6, printed: 177 kip}

errata:
  U6:
    where: §4.1.1.4, §4.1.1.6
    printed: Vbjs1 and Vdt1 of every specimen
    corrected: The lower values that the stated vme1 gives
    arithmetic: They follow once the 0.75 on the push tests' strength is dropped, though the stated vme1 has it
    changes_verdict: no
