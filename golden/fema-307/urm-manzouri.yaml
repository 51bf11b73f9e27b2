format: 1
title: Unreinforced masonry specimens of Manzouri et al. (1995)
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
            - {name: Pier, type: URM_pier, length: 8.5 ft, effective_height: 5 ft, thickness: 13 in,
               ends: cantilever, axial_stress: 150 psi, prism_strength: 2000 psi, unit_strength: 3140 psi,
               push_test: 85 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.4, printed: 152 kip}
      - {id: Vtc, where: §4.1.1.4, printed: 151 kip}
      - {id: Vbjs1, where: §4.1.1.4, printed: 156 kip, erratum: U6, corrected: 141.7 kip}
      - {id: Vbjs2, where: §4.1.1.4, printed: 99 kip}
      - {id: Vdt1, where: §4.1.1.4, printed: 235 kip, erratum: U6, corrected: 219.7 kip}
      - {id: Vdt2, where: §4.1.1.4, printed: 172 kip, erratum: U7, corrected: 216.5 kip}
      - {id: fema273_mode, where: §4.1.1.4, printed: toe_crushing, erratum: U8, corrected: bed_joint_sliding}
      - {id: fema273_strength, where: §4.1.1.4, printed: 151 kip, erratum: U8, corrected: 141.7 kip}

  - title: "W2"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 8.5 ft, effective_height: 5 ft, thickness: 13 in,
               ends: cantilever, axial_stress: 55 psi, prism_strength: 2200 psi, unit_strength: 3140 psi,
               push_test: 85 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.4, printed: 56 kip}
      - {id: Vtc, where: §4.1.1.4, printed: 60 kip}
      - {id: Vbjs1, where: §4.1.1.4, printed: 93 kip, erratum: U6, corrected: 78.7 kip}
      - {id: Vbjs2, where: §4.1.1.4, printed: 36 kip}
      - {id: Vdt1, where: §4.1.1.4, printed: 124 kip, erratum: U6, corrected: 109.3 kip}
      - {id: Vdt2, where: §4.1.1.4, printed: 171 kip}
      - {id: fema273_mode, where: §4.1.1.4, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.4, printed: 56 kip}
      - {id: urm_mode, where: §4.1.1.4, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.4, printed: 60 kip}

  - title: "W3"
    building:
      surveyed_walls:
        - name: Specimen
          wall_components:
            - {name: Pier, type: URM_pier, length: 8.5 ft, effective_height: 5 ft, thickness: 13 in,
               ends: cantilever, axial_stress: 85 psi, prism_strength: 2600 psi, unit_strength: 3140 psi,
               push_test: 85 psi, friction: 1}
    values:
      - {id: Vr, where: §4.1.1.4, printed: 86 kip}
      - {id: Vtc, where: §4.1.1.4, printed: 91 kip}
      - {id: Vbjs1, where: §4.1.1.4, printed: 113 kip, erratum: U6, corrected: 98.6 kip}
      - {id: Vbjs2, where: §4.1.1.4, printed: 56 kip}
      - {id: Vdt1, where: §4.1.1.4, printed: 159 kip, erratum: U6, corrected: 144.4 kip}
      - {id: Vdt2, where: §4.1.1.4, printed: 187 kip}
      - {id: fema273_mode, where: §4.1.1.4, printed: pier_rocking}
      - {id: fema273_strength, where: §4.1.1.4, printed: 86 kip}
      - {id: urm_mode, where: §4.1.1.4, printed: toe_crushing}
      - {id: urm_strength, where: §4.1.1.4, printed: 91 kip}

errata:
  U6:
    where: §4.1.1.4, §4.1.1.6
    printed: Vbjs1 and Vdt1 of every specimen
    corrected: The lower values that the stated vme1 gives
    arithmetic: They follow once the 0.75 on the push tests' strength is dropped, though the stated vme1 has it
    changes_verdict: no
  U7:
    where: §4.1.1.4
    printed: Vdt2 = 172 kip for W1
    corrected: 216 kip
    arithmetic: 104.7 psi × 1326 in² × √(1 + 150 / 104.7) = 216.5 kip
    changes_verdict: no
  U8:
    where: §4.1.1.4
    printed: W1 crushes its toe at 151 kip
    corrected: It slides at 141.7 kip
    arithmetic: With the stated vme1, Vbjs1 = 0.5 (0.75 × 85 + 150) × 1326 = 141.7 kip, which is less than Vtc
    changes_verdict: yes
