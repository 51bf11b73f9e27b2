format: 1
title: Example D1, Tier 1 of a three-story concrete barracks
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The example rounds SDS to 0.82 g and carries
  that forward. Its marks for the first eight statements of the C1 checklist are not legible in the copy read.
document: fema310
building: barracks

runs:
  - title: From the site and the weights
    values:
      - {id: Fa, where: D1 A.1.c, printed: 1.02}
      - {id: Fv, where: D1 A.1.c, printed: 1.62}
      - {id: SDS, where: D1 A.1.c, printed: 0.82 g}
      - {id: SD1, where: D1 A.1.c, printed: 0.42 g}
      - {id: seismicity, where: D1 A.1.c, printed: high}
      - {id: Ct, where: D1 C.2, printed: {x: 0.030, y: 0.020}}
      - {id: T, where: D1 C.2, printed: {x: 0.39 s, y: 0.26 s}}
      - {id: W, where: D1 C.2, printed: 2393 kip}
      - {id: Sa_descending, where: D1 C.2, printed: {x: 1.08 g, y: 1.62 g}}
      - {id: Sa, where: D1 C.2, printed: {x: 0.82 g, y: 0.82 g}}
      - {id: C, where: D1 C.2, printed: {x: 1.0, y: 1.1}}
      - {id: V, where: D1 C.2, tolerance: 1%, printed: {x: 1962 kip, y: 2158 kip}}
      - {id: weight_above, where: D1 C.2, printed: {First: 2393 kip, Second: 1534 kip, Third: 676 kip}}
      - id: story_shear
        where: D1 C.2
        tolerance: 1%
        printed:
          x: {First: 1962 kip, Second: 1573 kip, Third: 832 kip}
          y: {First: 2158 kip, Second: 1730 kip, Third: 915 kip}
      - {id: shear_stress_by_strength, where: D1 C.2, printed: 110 psi}
      - {id: shear_stress_limit, where: D1 C.2, printed: 100 psi}
      - {id: m_frame, where: D1 C.2, printed: 2}
      - {id: m_wall, where: D1 C.2, printed: {y: 4.0}}
      - {id: column_shear_stress, where: D1 C.2, tolerance: 1%, printed: {x: {First: 308 psi}}}
      - {id: wall_shear_stress, where: D1 C.2, printed: {y: {First: 75 psi}}}
      - {id: column_axial_stress, part: limit, where: D1 C.2, printed: {x: 900 psi}}
      - {id: column_hinge_shear, where: D1 C.2, printed: {Interior: 42.2 kip, End: 26 kip}}
      - {id: column_shear_strength, where: D1 C.2, printed: {Interior: 50.5 kip}}
      - {id: column_shear_strength, where: D1 C.2, printed: {End: 35.3 kip}, erratum: D1-5, corrected: {End: 35.6 kip}}
      - {id: joint_beam_moments, where: D1 C.2, printed: 2421 kip-in}
      - {id: joint_column_moments, where: D1 C.2, printed: 3692 kip-in}
      - {id: strong_column, part: limit, where: D1 C.2, printed: 2905 kip-in}
      - {id: secondary_hinge_shear, where: D1 C.2, printed: 22.3 kip}
      - {id: secondary_shear_strength, where: D1 C.2, printed: 35.2 kip, erratum: D1-5, corrected: 35.6 kip}
      - {id: vertical_steel_ratio, where: D1 C.2, printed: 0.0026}
      - {id: horizontal_steel_ratio, where: D1 C.2, printed: 0.0026}

  - title: Column shear strengths, with the depths printed in each formula
    values:
      - {id: aci318.Vc, where: D1 C.2, arguments: {Nu: 130 kip, bw: 12 in, h: 23.75 in, d: 21.5 in}, printed: 34.7 kip}
      - {id: aci318.Vc, where: D1 C.2, arguments: {Nu: 70 kip, bw: 12 in, h: 18 in, d: 15.5 in}, printed: 23.7 kip}
      - {id: aci318.Vc, where: D1 C.2, arguments: {Nu: 200 kip, bw: 14 in, h: 14 in, d: 11.5 in}, printed: 26.6 kip}
      - {id: aci318.Vs, where: D1 C.2, arguments: {Av: 0.22 in^2, d: 21.5 in, s: 12 in}, printed: 15.8 kip}
      - {id: aci318.Vs, where: D1 C.2, arguments: {Av: 0.22 in^2, d: 15.75 in, s: 12 in}, printed: 11.6 kip}
      - {id: aci318.Vs, where: D1 C.2, arguments: {Av: 0.22 in^2, d: 11.6875 in, s: 12 in}, printed: 8.6 kip}

  - title: With SDS as rounded in the example
    given:
      SDS: {value: 0.82 g, reason: As rounded in the example.}
    values:
      - {id: V, where: D1 C.2, printed: {x: 1962 kip, y: 2158 kip}}
      - {id: column_shear_stress, where: D1 C.2, printed: {x: {First: 308 psi}}}
      - {id: overturning_force, where: D1 C.2, printed: {x: 86 kip}}
      - id: column_shear_stress
        where: D1 C.2, checklist
        printed: {x: {First: 276 psi}}
        erratum: D1-1
        corrected: {x: {First: 308 psi}}
      - {id: overturning_stress, where: "D1 C.2, checklist", printed: {x: 300 psi}, erratum: D1-2, corrected: {x: 396 psi}}

  - title: Overturning stress, from the force as rounded in the example
    given:
      overturning_force: {value: 86 kip, reason: As rounded in the example.}
    values:
      - {id: overturning_stress, where: D1 C.2, tolerance: 1%, printed: {x: 400 psi}}

  - title: Overturning of the foundation, for which the example takes the height as 30 ft
    inputs: {roof_height: 30 ft}
    values:
      - {id: foundation_overturning, part: value, where: D1 C.2, printed: {x: 3.9, y: 1.32}}
      - {id: foundation_overturning, part: limit, where: D1 C.2, printed: 0.49}

  - title: Checklist marks
    values:
      - {id: liquefaction, where: geologic checklist, printed: C}
      - {id: slope_failure, where: geologic checklist, printed: C}
      - {id: fault_rupture, where: geologic checklist, printed: C}
      - {id: foundation_performance, where: geologic checklist, printed: C}
      - {id: foundation_deterioration, where: geologic checklist, printed: N/A}
      - {id: pole_foundations, where: geologic checklist, printed: N/A}
      - {id: foundation_overturning, where: geologic checklist, printed: C}
      - {id: foundation_ties, where: geologic checklist, printed: C}
      - {id: deep_foundations, where: geologic checklist, printed: N/A}
      - {id: sloping_site, where: geologic checklist, printed: N/A}
      - {id: torsion, where: C1 and C2 basic, printed: C}
      - {id: concrete_deterioration, where: C1 and C2 basic, printed: C}
      - {id: post_tensioning_anchors, where: C1 and C2 basic, printed: N/A}
      - {id: frame_redundancy, where: C1 basic, at: {direction: x}, printed: C}
      - {id: column_shear, where: C1 basic, at: {direction: x}, printed: NC}
      - {id: column_axial_stress, where: C1 basic, at: {direction: x}, printed: C}
      - {id: interfering_walls, where: C1 basic, printed: C}
      - {id: column_dowels, where: C1 basic, printed: C}
      - {id: flat_slab_frames, where: C1 supplemental, printed: C}
      - {id: prestressed_frames, where: C1 supplemental, printed: C}
      - {id: captive_columns, where: C1 supplemental, printed: C}
      - {id: no_shear_failures, where: C1 supplemental, printed: C}
      - {id: strong_column, where: C1 supplemental, printed: C}
      - {id: beam_bars, where: C1 supplemental, printed: NC}
      - {id: column_splices, where: C1 supplemental, printed: NC}
      - {id: beam_splices, where: C1 supplemental, printed: C}
      - {id: column_ties, where: C1 supplemental, printed: NC}
      - {id: stirrups, where: C1 supplemental, printed: NC}
      - {id: joint_ties, where: C1 supplemental, printed: NC}
      - {id: joint_eccentricity, where: C1 supplemental, printed: N/A}
      - {id: hooks, where: C1 supplemental, printed: N/A}
      - {id: deflection_compatibility, where: C1 and C2 supplemental, printed: C}
      - {id: flat_slabs, where: C1 and C2 supplemental, printed: C}
      - {id: diaphragm_continuity, where: C1 and C2 supplemental, printed: C}
      - {id: plan_irregularities, where: C1 and C2 supplemental, printed: N/A}
      - {id: diaphragm_openings, where: C1 and C2 supplemental, printed: N/A}
      - {id: pile_caps, where: C1 and C2 supplemental, printed: N/A}
      - {id: load_path, where: C2 basic, printed: C}
      - {id: mezzanines, where: C2 basic, printed: C}
      - {id: weak_story, where: C2 basic, printed: C}
      - {id: soft_story, where: C2 basic, printed: C}
      - {id: geometry, where: C2 basic, printed: C}
      - {id: vertical_discontinuities, where: C2 basic, printed: C}
      - {id: mass, where: C2 basic, printed: C}
      - {id: wall_cracks, where: C2 basic, printed: C}
      - {id: complete_frames, where: C2 basic, printed: C}
      - {id: wall_redundancy, where: C2 basic, at: {direction: y}, printed: C}
      - {id: wall_shear, where: C2 basic, at: {direction: y}, printed: C}
      - {id: wall_steel, where: C2 basic, printed: C}
      - {id: transfer_to_walls, where: C2 basic, printed: C}
      - {id: wall_dowels, where: C2 basic, printed: C}
      - {id: coupling_beams, where: C2 supplemental, printed: N/A}
      - {id: wall_overturning, where: C2 supplemental, printed: N/A}
      - {id: wall_confinement, where: C2 supplemental, printed: N/A}
      - {id: wall_opening_bars, where: C2 supplemental, printed: N/A}
      - {id: wall_thickness, where: C2 supplemental, printed: N/A}
      - {id: openings_at_walls, where: C2 supplemental, printed: C}

  - title: The gap to the next building, which the example lists as a deficiency before it accepts it
    building: {adjacent_gap: 2 in, roof_height: 30.6 ft}
    values:
      - {id: adjacent_buildings, where: D1 C.3, printed: NC}

errata:
  D1-1:
    where: D1 C.2, C1 basic checklist; C.3
    printed: column shear stress 276 psi
    corrected: 308 psi
    arithmetic: The example's own quick check gives 14/12 × 1962000 / (2 × 3714) = 308.
    changes_verdict: no
  D1-2:
    where: D1 C.2, C1 basic checklist
    printed: overturning stress 300 psi
    corrected: 396 psi
    arithmetic: 1962000 × 30.6 / (3 × 117 × 2 × 216) = 396, which the quick check rounds to 400.
    changes_verdict: no
  D1-3:
    where: D1 C.2, no shear failures
    printed: a tie leg of 0.1 in²
    corrected: 0.11 in²
    arithmetic: The printed 15.8 kip is 2 × 0.11 × 40 × 21.5 / 12.
    changes_verdict: no
  D1-4:
    where: D1 C.2, shear stress in walls
    printed: walls 40.67 ft long, so 7169 in² and 75 psi
    corrected: 39.67 ft, so 6977 in² and 77 psi
    arithmetic: The building is 39.67 ft wide elsewhere; 2 × (39.67 - 3.33) × 12 × 8 = 6977. The printed area is kept as the input.
    changes_verdict: no
  D1-5:
    where: D1 C.2, no shear failures and deflection compatibility
    printed: shear strengths 35.3 and 35.2 kip, from one depth d in Vc and another in Vs
    corrected: 35.6 kip for both
    arithmetic: >
      Vs uses the depths from the covers, 15.75 and 11.69 in. With the same in Vc, 23.68 × 15.75 / 15.5 + 11.55
      = 35.6, and 26.64 × 11.69 / 11.5 + 8.57 = 35.6.
    changes_verdict: no
  D1-6:
    where: D1 A.1.c
    printed: 0.6 Fv = 0.96
    corrected: 0.972
    arithmetic: 0.6 × 1.62 = 0.972
    changes_verdict: no
