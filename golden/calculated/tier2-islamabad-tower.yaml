format: 1
title: What Tier 2 makes of the modes and displacements that Virk (2010) prints
publication: Worked out by a model, apart from the engine
origin: calculated
note: The thesis states these rules but does not apply them. Mode 10's mass is missing from the copy read, and is zero.
document: asce31
building: islamabad-tower

runs:
  - title: Modes
    inputs:
      analysis_combination: SRSS
      imported_modes: 12
      mode_period: {mode1: 1.68764 s, mode2: 1.45851 s, mode3: 1.17198 s, mode4: 0.59641 s, mode5: 0.42044 s,
                    mode6: 0.39930 s, mode7: 0.33846 s, mode8: 0.29606 s, mode9: 0.23948 s, mode10: 0.23020 s,
                    mode11: 0.17962 s, mode12: 0.15058 s}
      mode_mass_ratio:
        mode1: {x: 1.11%, y: 37.47%}
        mode2: {x: 68.91%, y: 0.06%}
        mode3: {x: 0.51%, y: 30.94%}
        mode4: {x: 2.96%, y: 7.44%}
        mode5: {x: 0.01%, y: 0.04%}
        mode6: {x: 14.45%, y: 3.46%}
        mode7: {x: 0.24%, y: 0.05%}
        mode8: {x: 0.80%, y: 12.02%}
        mode9: {x: 0.00%, y: 0.06%}
        mode10: {x: 0%, y: 0%}
        mode11: {x: 3.79%, y: 1.88%}
        mode12: {x: 0.74%, y: 0.61%}
    values:
      - {id: dynamic_required, where: 125 ft tall, printed: yes}
      - {id: modal_mass_total, where: the sum of the columns, printed: {x: 93.52%, y: 94.03%}}
      - {id: enough_modes, where: over 90%, printed: C}
      - {id: modal_combination, where: 1.459 / 1.688 = 0.86 calls for CQC, printed: NC}

  - title: Torsion
    inputs:
      model_3d: yes
      analysis_eccentricity: 5%
      greatest_displacement:
        x: {Roof: 8.1158 in, Level 9: 7.4371 in, Level 8: 6.7124 in, Level 7: 5.9532 in, Level 6: 5.1608 in,
            Level 5: 4.3645 in, Level 4: 3.6409 in, Level 3: 2.8983 in, Level 2: 2.2122 in, Level 1: 1.5617 in,
            Ground: 0.9894 in, Basement: 0.4768 in}
        y: {Roof: 7.3601 in, Level 9: 8.3280 in, Level 8: 7.6379 in, Level 7: 6.8475 in, Level 6: 6.0191 in,
            Level 5: 5.1370 in, Level 4: 4.2244 in, Level 3: 3.3215 in, Level 2: 2.4911 in, Level 1: 1.8588 in,
            Ground: 1.1215 in, Basement: 0.5105 in}
      average_displacement:
        x: {Roof: 7.8276 in, Level 9: 7.2141 in, Level 8: 6.5494 in, Level 7: 5.7523 in, Level 6: 5.0838 in,
            Level 5: 4.3626 in, Level 4: 3.6033 in, Level 3: 2.8410 in, Level 2: 2.1191 in, Level 1: 1.4473 in,
            Ground: 0.8634 in, Basement: 0.3843 in}
        y: {Roof: 6.7612 in, Level 9: 6.9874 in, Level 8: 6.3721 in, Level 7: 5.6962 in, Level 6: 4.9956 in,
            Level 5: 4.2579 in, Level 4: 3.5017 in, Level 3: 2.7540 in, Level 2: 2.0601 in, Level 1: 1.4842 in,
            Ground: 0.8892 in, Basement: 0.4019 in}
    values:
      - {id: torsionally_irregular, where: 0.5105 / 0.4019 = 1.27, printed: yes}
      - {id: Ax, where: (1.2407 / 1.2)² and (1.2702 / 1.2)², printed: {x: {Basement: 1.069}, y: {Basement: 1.120}}}
      - {id: accidental_torsion, where: the analysis keeps 5% at every level,
         printed: {x: {Basement: NC, Ground: C}, y: {Level 7: NC, Level 8: C}}}
