package org.mwt.dsl.generator

import com.google.common.html.HtmlEscapers
import java.util.Arrays
import java.util.List
import org.mwt.dsl.validation.TableText
import org.mwt.dsl.validation.DeclaredValue
import org.mwt.dsl.source.LocatedFinding

/** The report: one page that needs nothing from the network. */
package class ReportTemplate {
  def static CharSequence page(List<GeneratedModule> chapters, String style, String script) '''
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>Gadgets«IF !chapters.empty» of «chapters.head.module().html»«ENDIF»</title>
    <style>
    «style»
    </style>
    </head>
    <body>
    <nav aria-label="Contents">
    «FOR GeneratedModule chapter : chapters»
      <a class="module" href="#module-«chapter.module().html»">«chapter.module().html»</a>
      «FOR GeneratedDeclaration exhibit : chapter.exhibits()»
        <a href="#«exhibit.id().html»">«exhibit.entry().name().html»</a>
      «ENDFOR»
    «ENDFOR»
    </nav>
    <main>
    <header>
    <h1>Gadgets for minimum-weight triangulation</h1>
    <p>Every claim below was checked in exact arithmetic, and every digit is correctly rounded.
    Pick a row of a table to see its optimal triangulation. Drag a picture to move it, and scroll with Ctrl to zoom.</p>
    <p class="legend"><span class="boundary">forced edge</span> <span class="diagonal">optimum</span>
    <span class="left">state L</span> <span class="right">state R</span> <span class="terminal">terminal triangle</span>
    <span class="rival">best without a long side</span></p>
    </header>
    «FOR GeneratedModule chapter : chapters»
      <h2 id="module-«chapter.module().html»">«chapter.module().html»</h2>
      «paragraph(chapter.doc())»
      «FOR GeneratedDeclaration exhibit : chapter.exhibits()»
        «section(exhibit)»
      «ENDFOR»
    «ENDFOR»
    </main>
    <script>
    «script»
    </script>
    </body>
    </html>
  '''

  def private static CharSequence section(GeneratedDeclaration exhibit) '''
    <section id="«exhibit.id().html»">
    <h3><span class="kind">«exhibit.entry().kind().html»</span> «exhibit.entry().name().html»</h3>
    «paragraph(exhibit.entry().doc())»
    «FOR LocatedFinding problem : exhibit.entry().problems()»
      <p class="warning">«problem.severity()»[«problem.code()»]: «problem.message().html»</p>
    «ENDFOR»
    <div class="body">
    «IF exhibit.inline()»
      <figure>«exhibit.stack()»</figure>
    «ELSEIF exhibit.drawn()»
      <figure><img loading="lazy" alt="«exhibit.id().html»" src="«link(exhibit, exhibit.entry().name() + '.svg')»"></figure>
    «ENDIF»
    <div class="numbers">
    <dl>
    «FOR DeclaredValue.Fact fact : exhibit.facts()»
      <div><dt>«fact.label().html»</dt><dd>«fact.value().html»</dd></div>
    «ENDFOR»
    </dl>
    «IF exhibit.sheet().present»
      «table(exhibit, exhibit.sheet().get)»
    «ENDIF»
    <p class="files">
    «FOR String file : exhibit.files().keySet»
      <a href="«link(exhibit, file)»">«file.html»</a>
    «ENDFOR»
    </p>
    </div>
    </div>
    </section>
  '''

  def private static CharSequence table(GeneratedDeclaration exhibit, TableText sheet) '''
    <div class="rows"><table>
    <thead><tr>«FOR String label : sheet.labels()»<th>«label.html»</th>«ENDFOR»<th></th></tr></thead>
    <tbody>
    «FOR int index : 0 ..< sheet.rows().size»
      «val TableText.Row row = sheet.rows().get(index)»
      «val int panel = exhibit.panel(index)»
      <tr class="«row.claim()»"«IF panel > 0» data-panel="«panel»" tabindex="0"«ENDIF»>«FOR String cell : row.cells()»<td>«cell.html»</td>«ENDFOR»<td>«row.claim()»</td></tr>
    «ENDFOR»
    </tbody>
    </table></div>
  '''

  def private static CharSequence paragraph(String doc) '''
    «FOR String text : Arrays.asList(doc.split('\n\\s*\n')).filter[String part | !part.empty]»
      <p>«text.html»</p>
    «ENDFOR»
  '''

  def private static String link(GeneratedDeclaration exhibit, String file) {
    (exhibit.entry().module() + '/' + file).html
  }

  def private static String html(String text) {
    HtmlEscapers.htmlEscaper.escape(text)
  }
}
