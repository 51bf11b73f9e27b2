format: 1
title: Example D4, the equivalent struts of a fire station's infill panels
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: Transcribed by a model. The example follows FEMA 273, whose equations for infill FEMA 356 is recalled to keep.
document: fema356
building:
  frame_modulus: 3122 ksi
  infills:
    - {name: Transverse, height: 98 in, length: 332 in, thickness: 2.5 in, modulus: 619 ksi, shear_strength: 33.8 psi,
       column_height: 120 in, column_inertia: 3201 in^4, beam_moments: 408 kip-ft}
    - {name: Longitudinal, height: 229 in, length: 226 in, thickness: 2.5 in, modulus: 619 ksi,
       shear_strength: 33.8 psi, column_height: 240 in, column_inertia: 3201 in^4, column_moment: 196 kip-ft,
       beam_moments: 79 kip-ft}

runs:
  - title: From the panels' dimensions
    values:
      - {id: infill_angle, where: D4, printed: {Transverse: 16.45 deg, Longitudinal: 45.38 deg}}
      - {id: infill_diagonal, where: D4, printed: {Transverse: 346 in, Longitudinal: 322 in}}
      - {id: infill_lambda, where: D4, printed: {Transverse: 0.0215, Longitudinal: 0.020}}
      - {id: strut_width, where: D4, tolerance: 1%, printed: {Transverse: 41.4 in, Longitudinal: 30.1 in}}
      - {id: infill_strength, where: D4, printed: {Transverse: 28.1 kip, Longitudinal: 19.1 kip}}
      - {id: infill_column_length, where: D4, tolerance: 1%, printed: {Longitudinal: 39.3 in}}
      - {id: infill_column_shear, where: D4, tolerance: 1%, printed: {Longitudinal: 120 kip}}
      - {id: infill_beam_length, where: D4, tolerance: 1%, printed: {Longitudinal: 38.7 in}}
      - {id: infill_beam_shear, where: D4, tolerance: 1%, printed: {Longitudinal: 24.5 kip}}
      - {id: infill_beam_length, where: D4, printed: {Transverse: 99 in}, erratum: E20,
         corrected: {Transverse: 105 in}}
      - {id: infill_beam_shear, where: D4, printed: {Transverse: 50 kip}, erratum: E20,
         corrected: {Transverse: 47 kip}}

  - title: The transverse beams, with the heights and strut widths that the example uses for them
    building:
      infills:
        - {name: Mezzanine, height: 109 in, length: 332 in, beam_moments: 408 kip-ft}
        - {name: Roof, height: 106 in, length: 332 in, beam_moments: 408 kip-ft}
    given:
      strut_width:
        value: {Mezzanine: 18.2 in, Roof: 41.4 in}
        reason: The example narrows the lower strut for the panel's openings, by a method of its own.
    values:
      - {id: infill_beam_length, where: D4, tolerance: 1%, printed: {Mezzanine: 50.3 in, Roof: 99 in}}
      - {id: infill_beam_shear, where: D4, printed: {Mezzanine: 97 kip}}

errata:
  E20:
    where: D4, shear in the roof beam of line D
    printed: a panel 106 in high, so 99 in of beam and 50 kip
    corrected: 98 in high, so 105 in and 47 kip
    arithmetic: >
      The same panel is 98 in high where its strut width of 41.4 in is found. The angle is then
      0.2870 + asin(41.4 / 346.2) = 0.4069, and 41.4 / sin 0.4069 = 104.6. Then 408 × 12 / 104.6 = 46.8.
    changes_verdict: no
