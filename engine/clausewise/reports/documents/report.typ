// The look of a PDF report. The writer appends calls of these functions, with all text as string literals.
#let soft = rgb("44505c")
#let small(body) = text(size: 8.5pt, weight: "regular", fill: soft, body)
#let badge(body, ink, paper) = box(
  inset: (x: 2.5pt), outset: (y: 2pt), radius: 1.5pt, fill: rgb(paper), stroke: 0.4pt + rgb(ink),
  text(size: 7.5pt, weight: "bold", fill: rgb(ink), body),
)
#let marked(body) = box(inset: (x: 2.5pt), outset: (y: 2.5pt), fill: rgb("fdf0cf"), stroke: 0.9pt, strong(body))
#let removed(body) = highlight(fill: rgb("fde3e3"), strike(text(fill: rgb("8a1420"), body)))
#let added(body) = highlight(fill: rgb("dcf2e2"), underline(text(fill: rgb("14532d"), body)))
#let code(body) = text(font: "DejaVu Sans Mono", size: 8pt, body)
#let para(body, leads: false) = block(sticky: leads, above: if leads { 0.65em } else { 0.75em }, below: 0.6em, body)
#let step(title, aside, leads: true) = block(
  sticky: leads, breakable: false, width: 100%, above: 0.45em, below: 0.45em,
  inset: (top: 0.45em), stroke: (top: 0.4pt + rgb("c9d0d7")),
  par(leading: 0.45em, hanging-indent: 2.2em, title + h(1em) + box(width: 1fr) + sym.wj + box(aside)),
)
#let remark(body, leads: false) = block(
  sticky: leads, inset: (left: 2.2em), spacing: 0.45em, { set par(leading: 0.45em); body },
)
#let banner(title, body, ink, paper) = block(
  width: 100%, inset: 9pt, fill: rgb(paper), stroke: 1.2pt + rgb(ink),
  text(fill: rgb(ink), text(size: 15pt, weight: "bold", title) + h(1em) + body),
)
#let equation(lines, paper: none, leads: false) = block(
  sticky: leads, width: 100%, inset: (left: 2.2em, y: if paper == none { 0.5pt } else { 2pt }), spacing: 0.45em, breakable: lines.len() > 8,
  fill: if paper != none { rgb(paper) },
  {
    set par(hanging-indent: 1.5em, spacing: 0.6em, leading: 0.5em)
    set text(top-edge: "bounds", bottom-edge: "bounds")
    for line in lines { par(line.map(box).join(sym.zws)) }
  },
)
#let grid-of(columns, right-aligned, header, cells, breakable: true) = block(spacing: 0.8em, breakable: breakable, {
  set text(size: 9pt)
  set par(leading: 0.45em)
  table(
    columns: columns, inset: (x: 4pt, y: 3pt),
    align: (x, y) => (if x in right-aligned { right } else { left }) + (if y == 0 and header.len() > 0 { bottom } else { top }),
    stroke: (x, y) => (bottom: if y == 0 and header.len() > 0 { 0.7pt } else { 0.4pt + rgb("c9d0d7") }),
    ..if header.len() > 0 { (table.header(..header.map(strong)),) },
    ..cells,
  )
})
#let chart(svg, caption, width: 68%) = figure(image(bytes(svg), format: "svg", width: width, alt: caption), caption: caption)
#let letterhead(firm, logo) = block(
  width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.5pt), below: 0.9em,
  grid(columns: (1fr, auto), align: horizon, text(size: 12pt, weight: "bold", firm), logo),
)
#let stamped(fields, label) = grid(
  columns: (1fr, 42mm), column-gutter: 4mm, fields, rect(width: 100%, height: 38mm, stroke: 0.5pt + soft, small(label)),
)
#let photos(images, captions) = block(breakable: false, spacing: 1.2em, grid(
  columns: (1fr,) * images.len(), gutter: 5pt, align: (x, y) => center + if y == 0 { bottom } else { top },
  ..images, ..captions,
))
#let contents(sections) = context if sections.len() > 3 {
  let entries = sections.map(((title, at)) => link(at, title + box(width: 1fr, repeat[ .]) + str(locate(at).page())))
  let half = calc.ceil(entries.len() / 2)
  set text(size: 9pt)
  block(below: 0.6em, text(size: 11.5pt, weight: "bold")[Contents])
  grid(columns: (1fr, 1fr), column-gutter: 2em, entries.slice(0, half).join(linebreak()), entries.slice(half).join(linebreak()))
}
#let full-contents(entries) = context for (level, title, at) in entries {
  block(above: if level == 1 { 0.9em } else { 0.5em }, below: 0.5em, inset: (left: (level - 1) * 1.5em), link(at,
    (if level == 1 { strong(title) } else { title }) + box(width: 1fr, repeat[ .]) + " " + str(locate(at).page()),
  ))
}
#let report(title, subtitle, footer, body, above: none) = {
  set document(title: title, date: none)
  set page(paper: "a4", margin: (x: 18mm, y: 19mm), footer: context small(footer + h(1fr) + counter(page).display("1 of 1", both: true)))
  set text(font: "Libertinus Serif", size: 10pt, hyphenate: false)
  set par(leading: 0.55em)
  show heading.where(level: 1): it => block(width: 100%, above: 1.5em, inset: (bottom: 4pt), stroke: (bottom: 1pt), sticky: true, text(size: 14pt, it.body))
  show figure.caption: set text(size: 9pt)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading.where(level: 3): set block(above: 1.25em, below: 0.5em)
  above
  text(fill: soft, size: 11pt, subtitle)
  block(above: 0.6em, text(size: 18pt, weight: "bold", title))
  body
}
