import { TIERS, type Tier } from '../scenario.ts'
import { isWithin } from '../select.ts'
import { STYLE } from './html-style.ts'
import { markup, type Markup } from './markup.ts'
import {
  outcomesOf,
  rowsOf,
  type DriverReport,
  type Outcome,
  type Report,
  type Row,
} from './report.ts'
import {
  describeSetting,
  describeTier,
  describeVerdict,
  explainFailure,
  listUnjudged,
  STATUS_NAMES,
  titleOf,
  whyUnjudged,
} from './wording.ts'

/** One page that loads nothing and runs nothing, so that it opens from a CI artifact. */
export function formatHtml(report: Report): string {
  const { drivers, passed, requiredTier } = report
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${passed ? 'Passed' : 'Failed'}: keelstate conformance</title>
<style>${{ text: STYLE }}</style>
</head>
<body>
<h1>keelstate conformance</h1>
<p class="muted">Spec ${describeSetting(report)}.</p>
<p class="verdict ${passed ? 'pass' : 'fail'}">${describeVerdict(report)}</p>
${formatSummary(drivers)}
<h2>Rules</h2>
${formatGrid(drivers)}
${drivers.map((driver, column) => formatFindings(driver, column, requiredTier))}
</body>
</html>
`.text
}

function formatTable(id: string, header: string[], body: Markup[]): Markup {
  return markup`<div class="scroll"><table id="${id}">
<thead><tr>${header.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
${body}</table></div>`
}

function formatSummary(drivers: DriverReport[]): Markup {
  const rows = drivers.map((driver, column) => {
    const status = driver.passed ? 'pass' : 'fail'
    const title = titleOf(driver)
    const name = hasFindings(driver) ? markup`<a href="#driver-${column}">${title}</a>` : title
    const tiers = TIERS.map((tier) => markup`<td>${describeTier(driver, tier)}</td>`)
    return markup`<tr><th scope="row">${name}</th><td class="${status}">${STATUS_NAMES[status]}</td><td>${driver.tier ?? 'none'}</td>${tiers}</tr>\n`
  })
  const header = ['Driver', 'Verdict', 'Tier reached', ...TIERS]
  return formatTable('drivers', header, [markup`<tbody>\n${rows}</tbody>\n`])
}

function formatGrid(drivers: DriverReport[]): Markup {
  const rows = rowsOf(drivers)
  const header = ['No.', 'Rule', 'Tier', ...drivers.map(({ name }) => name)]
  const groups = [...new Set(rows.map(({ group }) => group))].map(
    (name) => markup`<tbody>
<tr><th scope="rowgroup" colspan="${header.length}">${name}</th></tr>
${rows.filter(({ group }) => group === name).map(formatRow)}</tbody>
`,
  )
  return formatTable('rules', header, groups)
}

function formatRow({ id, rule, tier, outcomes }: Row): Markup {
  return markup`<tr><th scope="row">${id}</th><td>${rule}</td><td class="muted">${tier}</td>${outcomes.map(formatCell)}</tr>\n`
}

function formatCell(outcome: Outcome | undefined, column: number): Markup {
  if (!outcome) return markup`<td class="muted">not run</td>`
  const { id, status } = outcome
  const name = STATUS_NAMES[status]
  if (status === 'pass') return markup`<td class="pass">${name}</td>`
  if (status === 'fail') {
    const cause = outcome.failure.hint ?? outcome.failure.cause
    return markup`<td class="fail" title="${cause}"><a href="#driver-${column}-${id}">${name}</a></td>`
  }
  return markup`<td class="${status}" title="${whyUnjudged(outcome)!}">${name}</td>`
}

function hasFindings(driver: DriverReport): boolean {
  return outcomesOf(driver).some(({ status }) => status !== 'pass')
}

function formatFindings(driver: DriverReport, column: number, requiredTier: Tier): Markup | [] {
  if (!hasFindings(driver)) return []
  const failures = driver.results
    .filter((result) => result.status === 'fail')
    .map(({ id, rule, tier, failure }) => {
      const note = isWithin(tier, requiredTier) ? tier : `${tier}, not required`
      const lines = explainFailure(failure).map(
        ([label, text]) => markup`<dt>${label}</dt><dd class="${label}">${text}</dd>\n`,
      )
      return markup`<article id="driver-${column}-${id}">
<h3>${id} ${rule} <span class="muted">(${note})</span></h3>
<dl>${lines}</dl>
</article>
`
    })
  const others = listUnjudged(outcomesOf(driver)).map((line) => markup`<li>${line}</li>\n`)
  return markup`<h2 id="driver-${column}">${titleOf(driver)}</h2>
${failures}<ul>${others}</ul>
`
}
