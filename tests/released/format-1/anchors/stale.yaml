# Each `was` is the first release's own. The reason says what has happened to the provision since.
format: 1
title: Written for the first release
proposer: A test
status: draft
changes:
  - {replace: atc40.total_drift_limit, was: 63670b81, provision: {title: Retitled}, reason: a cell changed}
  - {replace: fema310.Ct, was: 804929c7, provision: {title: Retitled}, reason: the table has other keys}
  - {replace: bcp2007.Ct, was: 231d8e05, provision: {title: Retitled}, reason: a formula became cases}
  - {replace: bcp2007.member_strength, was: 1511e234, provision: {title: Retitled}, reason: the check changed}
  - {replace: bcp2007.height_limit, was: bb4d9b8a, provision: {title: Retitled}, reason: it applies to other buildings}
  - {replace: bcp2007.members_covered, was: 164e64aa, provision: {title: Retitled}, reason: the statement changed}
  - {replace: fema310-tier1.nonstructural_basic, was: d424fc14, step: {title: Retitled}, reason: the step has another condition}
  - {replace: fema310.site, was: ea8342e7, provision: {title: Retitled}, reason: its guards were taken out}
