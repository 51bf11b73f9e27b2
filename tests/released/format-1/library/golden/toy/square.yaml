format: 1
title: A square step
publication: Worked by hand
origin: calculated
document: stairs
building: {use: private, flights: [{rise: 2 m, steps: 10, going: 200 mm}]}
runs:
  - title: Pitch
    values:
      - {id: pitch, where: by hand, printed: 45.0 deg}
      - {id: not_steep, where: by hand, printed: NC}
