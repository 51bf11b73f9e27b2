format: 1
inputs:
  site_class: {title: Site class, choices: [A, B, C, D, E]}
  Ss: {title: Short-period acceleration, unit: g}
  S1: {title: One-second acceleration, unit: g}
  height: {title: Height, unit: ft}
  weight: {title: Weight, unit: kip}
  wall_area: {title: Wall area, unit: in^2}
  fc: {title: Concrete strength, unit: psi}
