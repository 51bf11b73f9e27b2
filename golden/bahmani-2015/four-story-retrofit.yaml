format: 1
title: The four-story wood building, by the simplified procedure
publication: >
  P. Bahmani, Performance-Based Seismic Retrofit (PBSR) Methodology for Multi-Story Buildings with Full-Scale
  Experimental Validation, PhD dissertation, Colorado State University, 2015
note: >
  Transcribed by a model, from the US units where both are printed. SM1 is not printed; any value from 1.39 g gives
  these results. The dissertation rounds the period and the target displacement before it finds the base shear.
document: pbsr
building: soft-story-wood

runs:
  - title: Irregularity of the existing building
    values:
      - {id: stiffness_to_mean, where: §5.1, at: {story: First}, printed: {x: 62%, y: 32%}}
      - {id: soft_story_class, where: §5.1, at: {story: First}, printed: {x: extreme_soft, y: extreme_soft}}

  - title: Torsion, from the eccentricities at the initial stiffness
    given:
      eccentricity_before:
        value: {x: {First: 9.83%, Second: 8.65%, Third: 8.65%, Fourth: 8.65%},
                y: {First: 31.4%, Second: 13.8%, Third: 13.8%, Fourth: 13.8%}}
        reason: Table 5-1.
    values:
      - {id: torsionally_irregular, where: §5.1, printed: yes}

  - title: From the weights, the target and the spectrum to the retrofit stiffness
    values:
      - id: h
        where: Table 5-2
        printed: {First: 107.125 in, Second: 214.250 in, Third: 321.375 in, Fourth: 428.500 in}
      - id: displacement
        where: Table 5-2
        printed: {First: 2.143 in, Second: 4.285 in, Third: 6.428 in, Fourth: 8.570 in}
      - id: first_moment
        where: Table 5-2
        printed: {First: 61.28 kip-in, Second: 121.65 kip-in, Third: 182.48 kip-in, Fourth: 175.86 kip-in}
      - id: second_moment
        where: Table 5-2
        printed: {First: 131.28 kip-in^2, Second: 521.28 kip-in^2, Third: 1172.87 kip-in^2, Fourth: 1507.09 kip-in^2}
      - {id: first_moment_sum, where: Table 5-2, printed: 541.27 kip-in, tolerance: 0.01%}   # sum of rounded entries
      - {id: second_moment_sum, where: Table 5-2, printed: 3332.52 kip-in^2}
      - id: Cv
        where: Table 5-2
        printed: {First: 0.113, Second: 0.225, Third: 0.337, Fourth: 0.325}
      - id: height_share
        where: Table 5-2
        printed: {First: 12.13 in, Second: 48.15 in, Third: 108.35 in, Fourth: 139.22 in}
      - {id: Weff, where: "§5.2, step 2", printed: 87.91 kip}
      - {id: heff, where: "§5.2, step 2", printed: 307.85 in}
      - {id: R, where: "§5.2, step 3", printed: 1.690}
      - {id: target_displacement, where: "§5.2, step 4", printed: 6.16 in}
      - {id: T, where: "§5.2, step 4", printed: 0.77 s}
      - {id: Keff, where: "§5.2, step 4", printed: 2.655 kN/mm, tolerance: 1%}
      - {id: Vb, where: "§5.2, step 4", printed: 414.2 kN, tolerance: 1%}
      - id: F
        where: Table 5-2
        tolerance: 1%
        printed: {First: 10.52 kip, Second: 20.95 kip, Third: 31.38 kip, Fourth: 30.26 kip}
      - id: story_shear
        where: Table 5-2
        tolerance: 1%
        printed: {First: 93.12 kip, Second: 82.59 kip, Third: 61.64 kip, Fourth: 30.26 kip}
      - id: Ks
        where: Table 5-2
        tolerance: 1%
        printed: {First: 43.45 kip/in, Second: 38.54 kip/in, Third: 28.78 kip/in, Fourth: 14.10 kip/in}

  - title: With the period and the displacement rounded as in print
    given:
      T: {value: 0.77 s, reason: As in the dissertation.}
      target_displacement: {value: 156 mm, reason: As in the dissertation.}
    values:
      - {id: Keff, where: "§5.2, step 4", printed: 15.16 kip/in}
      - {id: Vb, where: "§5.2, step 4", printed: 93.1 kip}

  - title: The retrofit stiffness, from the base shear as printed
    given:
      Vb: {value: 414.2 kN, reason: As in the dissertation.}
    values:
      - id: Kret
        where: Table 5-3
        tolerance: 0.5%
        printed: 
          x: {First: 39.51 kip/in, Second: 32.78 kip/in, Third: 23.01 kip/in, Fourth: 8.34 kip/in}
          y: {First: 40.14 kip/in, Second: 30.15 kip/in, Third: 20.39 kip/in, Fourth: 5.71 kip/in}

  - title: The layout against the required stiffness
    note: The dissertation marks no story, but takes the layout to meet the design throughout.
    values:
      - id: story_stiffness
        where: §5.2, step 7; §5.3
        printed: {x: {First: C, Fourth: C}, y: {First: C, Fourth: C}}
      - id: story_stiffness
        where: §5.2, step 7; §5.3
        erratum: E10
        printed: {x: {Second: C, Third: C}, y: {Second: C, Third: C}}
        corrected: {x: {Second: NC, Third: NC}, y: {Second: NC, Third: NC}}

  - title: Steel frames and wood panels
    note: >
      The frames' parameters and the walls' stiffnesses are printed rounded. Three lengths miss by 0.06 ft, and each
      agrees for a stiffness that rounds to the printed one, such as 1.11 kN/mm for WSP-3R.
    values:
      - {id: frame_stiffness, where: §5.3.1, at: {lateral_element: SMF-X}, printed: 30.95 kip/in, tolerance: 1%}
      - {id: frame_stiffness, where: §5.3.1, at: {lateral_element: SMF-Y}, printed: 21.81 kip/in, tolerance: 1%}
      - {id: frame_stiffness, where: Table 5-4, at: {lateral_element: SMF-X}, printed: 5.39 kN/mm, tolerance: 0.5%}
      - {id: frame_stiffness, where: Table 5-5, at: {lateral_element: SMF-Y}, printed: 22.0 kip/in}
      - {id: panel_length, where: Table 5-9, at: {story: First, lateral_element: WSP-A}, printed: 9.7 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Second, lateral_element: WSP-A}, printed: 10.3 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Third, lateral_element: WSP-A}, printed: 10.6 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Fourth, lateral_element: WSP-A}, printed: 12.6 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Second, lateral_element: WSP-D}, printed: 10.3 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Third, lateral_element: WSP-D}, printed: 10.6 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Fourth, lateral_element: WSP-D}, printed: 12.6 ft,
         tolerance: 1%}
      - {id: panel_length, where: Table 5-9, at: {story: First, lateral_element: WSP-1}, printed: 23.7 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Second, lateral_element: WSP-3}, printed: 8.6 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Third, lateral_element: WSP-3}, printed: 8.6 ft,
         tolerance: 1%}
      - {id: panel_length, where: Table 5-9, at: {story: Fourth, lateral_element: WSP-3}, printed: 9.1 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Second, lateral_element: WSP-3R}, printed: 8.1 ft}
      - {id: panel_length, where: Table 5-9, at: {story: Third, lateral_element: WSP-3R}, printed: 8.1 ft,
         tolerance: 1%}
      - {id: panel_length, where: Table 5-9, at: {story: Fourth, lateral_element: WSP-3R}, printed: 8.5 ft}

errata:
  E4:
    where: §3.2, Eq. 3-10
    printed: the right side is called known
    corrected: three of its four branches hold the unknown stiffness
    arithmetic: Their period is 2π √(Weff / (Keff g)). Only the plateau, which the example uses, is explicit.
    changes_verdict: no
  E6:
    where: Table 5-8
    printed: r2 = -0.95 for horizontal siding
    corrected: not known; about -0.05
    arithmetic: Both siding specimens of Table 4-3 have -0.050. The slope acts only beyond 8.1 in.
    changes_verdict: no
  E8:
    where: Tables 5-4 and 5-5
    printed: elements along x are listed with ex/Lx, and those along y with ey/Ly
    corrected: elements along x set ey, and those along y set ex
    arithmetic: Eq. 3-15 finds the x coordinate of the center of rigidity from the elements along y alone.
    changes_verdict: no
  E9:
    where: §5.2, §5.3.1, §5.3.2
    printed: one target of 2%, taken over 107.125 in for stories, 96 in for walls and 83 in for frames
    corrected: a story and its elements move alike, by 2.14 in
    arithmetic: >
      At 2.14 in, Eq. 5-1 gives the frames 26.4 and 18.9 kip/in, not 30.9 and 22.0. The first story would then fall
      short too.
    changes_verdict: yes
  E10:
    where: Tables 5-3 to 5-5
    printed: the layout is taken to supply the retrofit stiffness
    corrected: stories 2 and 3 fall short in both directions
    arithmetic: >
      Along x, 8.04 + 23.6 = 31.64 against 32.78 kip/in, and 4.25 + 16.5 = 20.75 against 23.01. Along y, 19.7 + 9.27
      = 28.97 against 30.15, and 13.5 + 6.36 = 19.86 against 20.39.
    changes_verdict: yes
  E14:
    where: §1.2, §5.1
    printed: torsion is defined on secant stiffness, but classified on initial stiffness
    corrected: 12.9% and 29.7% in the first story, not 9.83% and 31.4%
    arithmetic: Tables 5-4 and 5-5 give the secant values. All exceed 5% either way.
    changes_verdict: no
  E18:
    where: Tables 5-9 and 5-10
    printed: nails at 76/76 mm (3/12 in) in wall WSP-1
    corrected: 76/305 mm
    arithmetic: 12 in is 305 mm.
    changes_verdict: no
  E21:
    where: §5.2, step 6
    printed: Table 5-3 is said to list KRet, KAvail and KRet
    corrected: KReq, KAvail and KRet
    arithmetic: The table's own headings have KReq first.
    changes_verdict: no
  E12:
    where: §8.1
    printed: the drifts on the shake table are within the target
    corrected: the third story reaches 2.26% in test 3
    arithmetic: Table 6-5 has that value, and §6.5.3.1 concedes it.
    changes_verdict: yes
