// Lays out the content model of document.py, which arrives as JSON.
#let report = json(bytes(sys.inputs.report))
#let (ink, muted, rule, tint) = (rgb("#1b1f24"), rgb("#555d66"), rgb("#b9c0c7"), rgb("#eef1f4"))
#let colour(status) = rgb(report.colours.at(status))

#set document(title: report.title + ": " + report.short_name, date: datetime(..report.date))
#set text(
  font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"),
  size: 10pt, fill: ink, lang: "en", region: "gb", hyphenate: false, ligatures: false,
)
#set par(leading: 0.5em, spacing: 0.8em)
#set page(
  paper: report.paper,
  margin: (left: 22mm, right: 16mm, top: 20mm, bottom: 19mm),
  header: context if here().page() > 1 { text(8.5pt, muted)[#report.title #h(1fr) #report.short_name] },
  footer: context text(8.5pt, muted)[
    #report.imprint #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ],
)
#show heading: it => block(
  above: 1.5em, below: 0.6em, width: 100%, sticky: true, inset: (bottom: 3pt), stroke: (bottom: 0.8pt + ink),
  text(12.5pt, it.body),
)

#let quantity = regex("\\b\\d[\\d.,]{0,14}(e-\\d+| (" + report.units.join("|") + "))\\b")

// A word too long for its column breaks at a hyphen or else anywhere, and a figure stays with its unit.
#let breakable(words, longest) = {
  show regex("\S{" + str(2 * longest) + ",}|[^\s-]{" + str(longest) + ",}"): it => it.text.clusters().map(box).join()
  show quantity: box
  words
}

#let span(it, longest) = {
  let body = breakable(it.text, longest)
  if it.style == "strong" { body = strong(body) }
  if it.style == "variable" { body = emph(body) }
  if it.style == "subscript" { body = sub(typographic: false, size: 0.75em, body) }
  if it.style == "typed" { body = text(font: "DejaVu Sans Mono", size: 0.85em, body) }
  if it.style in report.colours { body = text(fill: colour(it.style), weight: "bold", body) }
  if it.link == "" { body } else { link(label(it.link), body) }
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let line-of(it, longest: 45) = {
  let body = it.spans.map(part => span(part, longest)).join()
  anchor(it.anchor)
  if it.small { text(0.86em, muted, body) } else { body }
}
#let lines(items, longest: 45) = items.map(it => line-of(it, longest: longest)).join(linebreak())

#let table-of(it) = {
  let count = it.widths.len()
  let ruled = it.look in ("ruled", "pairs")
  let cells(row) = if row.is_band {
    (table.header(level: 2, repeat: false, table.cell(colspan: count, fill: tint, lines(row.cells.first()))),)
  } else {
    row.cells.enumerate().map(((i, content)) => {
      let length = content.map(l => l.spans.map(s => s.text.len()).sum(default: 0)).sum(default: 0)
      table.cell(breakable: length > 12 * it.widths.at(i), {
        if i == 0 { anchor(row.anchor) }
        if it.look == "form" { box(height: 2.2em, baseline: 1.5em) }
        lines(content, longest: calc.max(12, calc.floor(it.widths.at(i) * 0.7)))
      })
    })
  }
  set text(0.95em)
  block(breakable: it.look not in ("form", "pairs"), table(
    columns: it.widths.map(width => width * 1fr),
    inset: (x: 0.45em, y: 0.42em),
    stroke: if ruled { (_, _) => (bottom: 0.4pt + rule) } else { 0.5pt + muted },
    ..if it.header.len() > 0 { (table.header(..it.header.map(title => text(0.9em, muted, strong(title)))),) },
    ..it.rows.map(cells).flatten(),
  ))
}

#let block-of(it) = if it.kind == "line" {
  block(sticky: not it.small, line-of(it))
} else if it.kind == "table" {
  table-of(it)
} else if it.kind == "panel" {
  block(sticky: true, width: 100%, inset: 0.8em, fill: tint, stroke: (left: 3pt + colour(it.status)), lines(it.lines))
} else {
  block(breakable: false, above: if it.caption == "" { 0.6em } else { 1.3em }, below: 0.6em, {
    anchor(it.anchor)
    image(bytes(it.svg), format: "svg", width: 100%, alt: xml(bytes(it.svg)).first().children.first().children.first())
    if it.caption != "" { block(above: 0.5em, text(0.86em, muted, it.caption)) }
  })
}

#let section-of(it) = {
  [#heading(box(width: 1.7em, it.number) + it.title)#label(it.anchor)]
  it.blocks.map(block-of).join()
}

// The type shrinks until the section fits its page.
#let sheet-of(it) = page(layout(room => {
  let at(size) = block(width: room.width, text(size, section-of(it)))
  let size = 10.5pt
  while size > 2pt and measure(at(size)).height > room.height { size *= 0.95 }
  at(size)
}))

#block(below: 0.7em, text(11pt, muted, upper(report.title)))
#block(below: 0.9em, text(if report.name.len() > 120 { 11pt } else { 19pt }, strong(breakable(report.name, 28))))
#report.opening.map(block-of).join()
#for part in report.sections { if part.is_sheet { sheet-of(part) } else { section-of(part) } }
