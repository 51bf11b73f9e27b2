format: 1
title: ATC-40 effective damping and spectral reduction
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  The loop ratios lie on both sides of the points at which kappa starts to fall, which are 16.25 / 63.7 for type A and
  25 / 63.7 for type B.
document: atc40

runs:
  - title: Type A
    values:
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.255, behavior: A}, printed: 1.00000}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.255102040816, behavior: A}, printed: 1.00000}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.2552, behavior: A}, printed: 0.999848}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.6, behavior: A}, printed: 0.824000}
      - {id: beta_eff, where: Eq. 8-8, arguments: {loop: 0.6, behavior: A}, printed: 36.4933%}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 5%, behavior: A}, printed: 0.997916}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 5%, behavior: A}, printed: 1.00008}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 15%, behavior: A}, printed: 0.645531}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 15%, behavior: A}, printed: 0.727091}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 50%, behavior: A}, printed: 0.330000}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 50%, behavior: A}, printed: 0.500000}
      - {id: greatest_damping, where: §8.2.2.1, arguments: {behavior: A}, printed: 40.00%}
  - title: Type B
    values:
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.392, behavior: B}, printed: 0.670000}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.392464678179, behavior: B}, printed: 0.670000}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.3926, behavior: B}, printed: 0.669900}
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.6, behavior: B}, printed: 0.577400}
      - {id: beta_eff, where: Eq. 8-8, arguments: {loop: 0.6, behavior: B}, printed: 27.0682%}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 5%, behavior: B}, printed: 0.997916}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 5%, behavior: B}, printed: 1.00008}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 15%, behavior: B}, printed: 0.645531}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 15%, behavior: B}, printed: 0.727091}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 50%, behavior: B}, printed: 0.440000}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 50%, behavior: B}, printed: 0.560000}
      - {id: greatest_damping, where: §8.2.2.1, arguments: {behavior: B}, printed: 29.00%}
  - title: Type C
    values:
      - {id: kappa, where: Table 8-1, arguments: {loop: 0.6, behavior: C}, printed: 0.330000}
      - {id: beta_eff, where: Eq. 8-8, arguments: {loop: 0.6, behavior: C}, printed: 17.6126%}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 5%, behavior: C}, printed: 0.997916}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 5%, behavior: C}, printed: 1.00008}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 15%, behavior: C}, printed: 0.645531}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 15%, behavior: C}, printed: 0.727091}
      - {id: SRA, where: Eq. 8-9, arguments: {beta: 50%, behavior: C}, printed: 0.560000}
      - {id: SRV, where: Eq. 8-10, arguments: {beta: 50%, behavior: C}, printed: 0.670000}
      - {id: greatest_damping, where: §8.2.2.1, arguments: {behavior: C}, printed: 20.00%}
  - title: Loops that harden, stiffen and collapse
    values:
      - {id: loop_ratio, where: Eq. 8-6, arguments: {dy: 1 in, ay: 0.2 g, dpi: 4 in, api: 0.25 g}, printed: 0.550000}
      - {id: loop_ratio, where: Eq. 8-6, arguments: {dy: 1 in, ay: 0.2 g, dpi: 4 in, api: 1 g}, printed: 0.00000}
      - {id: loop_ratio, where: Eq. 8-6, arguments: {dy: 1 in, ay: 0.2 g, dpi: 4 in, api: 0.05 g}, printed: 1.00000}
  - title: Short shaking, new building
    inputs: {shaking_duration: short, hysteretic_quality: new}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: A}]
  - title: Short shaking, average building
    inputs: {shaking_duration: short, hysteretic_quality: average}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: B}]
  - title: Short shaking, poor building
    inputs: {shaking_duration: short, hysteretic_quality: poor}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: C}]
  - title: Long shaking, new building
    inputs: {shaking_duration: long, hysteretic_quality: new}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: B}]
  - title: Long shaking, average building
    inputs: {shaking_duration: long, hysteretic_quality: average}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: C}]
  - title: Long shaking, poor building
    inputs: {shaking_duration: long, hysteretic_quality: poor}
    values: [{id: tabulated_behavior, where: §8.2.2.1, printed: C}]
