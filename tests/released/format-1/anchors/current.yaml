# Each `was` is the first release's own. The reason says what has happened to the provision since.
format: 1
title: Written for the first release
proposer: A test
status: draft
changes:
  - {replace: bcp2007.drift_limit, was: edd3d605, provision: {title: Retitled}, reason: a cap on given values was added}
  - {replace: bcp2007.zone_of_place, was: f32e94de, provision: {title: Retitled}, reason: the table gained rows}
  - {replace: bcp2007.place, was: a9979320, input: {title: Retitled}, reason: it gained choices}
  - {replace: bcp2007.V, was: 675a125f, provision: {title: Retitled}, reason: it gained a guard}
  - {replace: bcp2007.W, was: a4c8f493, provision: {title: Retitled}, reason: it gained a guard}
  - {replace: bcp2007-static.drift, was: e36c24f4, step: {title: Retitled}, reason: the step gained checks}
  - {replace: bcp2007-static.components, was: 0d779599, step: {title: Retitled}, reason: the step gained checks}
  - {replace: atc40.behavior_type, was: 51f67fe7, input: {title: Retitled}, reason: its choices were put in order}
  - {replace: common.secondary_column, was: 65d7c4c7, list: {title: Retitled}, reason: the list may be empty}
  - {replace: asce31.Fa, was: cd854d70, provision: {title: Retitled}, reason: it is adopted, and the same}
  - {replace: fema310.wall_shear_stress, was: f1e34568, provision: {title: Retitled}, reason: it gained a guard}
  - {replace: atc40.greatest_damping, was: 4561400b, provision: {title: Retitled}, reason: cells were marked as recalled}
