format: 1
evidence: primary

provisions:
  geologic_screening:
    title: Screening of the site
    clause: §3-2
    answers: [C, NC]
    judgement: The site was screened for geologic hazards by TI 809-04, §F-3.

  geologic_hazards_resolved:
    title: Geologic hazards resolved before any other evaluation
    clause: §3-1, §3-3, §3-4
    description: Where the agency accepts a hazard that fails a statement of the checklist, waive that statement.
    answers: [C, NC]
    judgement: >
      The screening left no hazard, or a geotechnical engineer evaluated each, and it has been mitigated or the agency's
      headquarters has accepted its risk.
