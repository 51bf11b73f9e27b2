format: 1
title: ASCE 31-03 Tier 1 screening
document: asce31
description: Checklists and quick checks that find the deficiencies which need a Tier 2 evaluation.
extends: fema310-tier1
same_clauses: yes
