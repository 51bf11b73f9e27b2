format: 1
title: Wall tests and shake table tests
publication: >
  P. Bahmani, Performance-Based Seismic Retrofit (PBSR) Methodology for Multi-Story Buildings with Full-Scale
  Experimental Validation, PhD dissertation, Colorado State University, 2015
note: Transcribed by a model.
document: pbsr

runs:
  - title: The FEMA P-807 rule on three assemblies
    note: Each sheathing has the mean parameters of its two specimens in Table 4-3.
    building:
      stories:
        - lateral_elements:
            - name: Stucco and panel
              kind: wood_wall
              sheathing:
                - {material: tested_finish, tested_K0: 2.695 kip/in/ft, tested_F0: 0.295 kip/ft,
                   tested_r1: 0.045, tested_r2: -0.0375, tested_Du: 0.745 in}
                - {material: tested_panel, tested_K0: 1.79 kip/in/ft, tested_F0: 0.64 kip/ft,
                   tested_r1: 0.048, tested_r2: -0.0975, tested_Du: 2.48 in}
            - name: Siding, panel and gypsum
              kind: wood_wall
              sheathing:
                - {material: tested_finish, tested_K0: 0.11 kip/in/ft, tested_F0: 0.05 kip/ft,
                   tested_r1: 0.1275, tested_r2: -0.05, tested_Du: 8.19 in}
                - {material: tested_panel, tested_K0: 1.79 kip/in/ft, tested_F0: 0.64 kip/ft,
                   tested_r1: 0.048, tested_r2: -0.0975, tested_Du: 2.48 in}
                - {material: tested_finish, tested_K0: 0.52 kip/in/ft, tested_F0: 0.09 kip/ft,
                   tested_r1: 0.045, tested_r2: -0.059, tested_Du: 1.135 in}
            - name: Stucco, panel and gypsum
              kind: wood_wall
              sheathing:
                - {material: tested_finish, tested_K0: 2.695 kip/in/ft, tested_F0: 0.295 kip/ft,
                   tested_r1: 0.045, tested_r2: -0.0375, tested_Du: 0.745 in}
                - {material: tested_panel, tested_K0: 1.79 kip/in/ft, tested_F0: 0.64 kip/ft,
                   tested_r1: 0.048, tested_r2: -0.0975, tested_Du: 2.48 in}
                - {material: tested_finish, tested_K0: 0.52 kip/in/ft, tested_F0: 0.09 kip/ft,
                   tested_r1: 0.045, tested_r2: -0.059, tested_Du: 1.135 in}
    values:
      - id: combination
        where: §4.4
        printed:
          Stucco and panel: panels_govern
          Siding, panel and gypsum: panels_govern
          Stucco, panel and gypsum: panels_govern

  - title: The third story's diaphragm in test 3, beside line 1
    building:
      stories: [{end_drift_a: 44.0 mm, end_drift_b: 50.4 mm, floor_peak_drift: 50.4 mm}]
    values:
      - {id: ADVE, where: Table 6-7, at: {direction: x}, printed: 47.2 mm}
      - {id: MDD, where: Table 6-7, at: {direction: x}, printed: 3.2 mm}
      - {id: diaphragm_ratio, where: Table 6-7, at: {direction: x}, printed: 0.07}
      - {id: rigid_diaphragms, where: §6.5.5, at: {direction: x}, printed: C}

  - title: The third story's diaphragm in test 3, beside line 4
    building:
      stories: [{end_drift_a: 46.1 mm, end_drift_b: 55.9 mm, floor_peak_drift: 55.9 mm}]
    values:
      - {id: ADVE, where: Table 6-7, at: {direction: x}, printed: 51.0 mm}
      - {id: MDD, where: Table 6-7, at: {direction: x}, printed: 4.9 mm}
      - {id: diaphragm_ratio, where: Table 6-7, at: {direction: x}, printed: 0.10}
      - {id: rigid_diaphragms, where: §6.5.5, at: {direction: x}, printed: C}

  - title: The third story's diaphragm in test 4, beside line 1
    building:
      stories: [{end_drift_a: 39.7 mm, end_drift_b: 47.7 mm, floor_peak_drift: 47.7 mm}]
    values:
      - {id: ADVE, where: Table 6-7, at: {direction: x}, printed: 43.7 mm}
      - {id: MDD, where: Table 6-7, at: {direction: x}, printed: 4.0 mm}
      - {id: diaphragm_ratio, where: Table 6-7, at: {direction: x}, printed: 0.09}
      - {id: rigid_diaphragms, where: §6.5.5, at: {direction: x}, printed: C}

  - title: The third story's diaphragm in test 4, beside line 4
    building:
      stories: [{end_drift_a: 41.6 mm, end_drift_b: 52.0 mm, floor_peak_drift: 52.0 mm}]
    values:
      - {id: ADVE, where: Table 6-7, at: {direction: x}, printed: 46.8 mm}
      - {id: MDD, where: Table 6-7, at: {direction: x}, printed: 5.2 mm}
      - {id: diaphragm_ratio, where: Table 6-7, at: {direction: x}, printed: 0.11}
      - {id: rigid_diaphragms, where: §6.5.5, at: {direction: x}, printed: C}

errata:
  E7:
    where: Table 4-6
    printed: strengths in kip/ft, such as 7.8 for the first panel
    corrected: kip for the whole 8 ft wall
    arithmetic: Table 4-3 gives that specimen a peak of 0.93 kip/ft, which is 7.4 kip over 8 ft.
    changes_verdict: no
  E23:
    where: §6.5.5
    printed: the limit on a flexible diaphragm is cited as Eq. 6-3
    corrected: Eq. 6-5
    arithmetic: The equation itself carries that number.
    changes_verdict: no
