package org.mwt.dsl.generator

import com.google.common.collect.Lists
import java.util.List
import org.mwt.dsl.validation.TableText
import org.mwt.engine.io.file.Tex

/** Tables in TeX and Markdown. */
package class TableTemplates {
  /** A tabular cannot break across pages. */
  static val ROWS_ON_PAGE = 32

  /** LaTeX lets \@nodocument relax at the start of a document, so the file works both ways. */
  def static CharSequence tex(String name, TableText sheet, boolean markAllowed) '''
    % The table of «name». Compile this file by itself, or \input it; it needs no package.
    \expandafter\ifx\csname @nodocument\endcsname\relax\let\mwtend\relax\else
    \documentclass{article}\def\mwtend{\end{document}}\begin{document}\noindent\fi
    «FOR List<TableText.Row> page : Lists.partition(sheet.rows(), ROWS_ON_PAGE) SEPARATOR '\\par\\noindent'»
      \begin{tabular}{l«'r'.repeat(sheet.headings().size - 1)»}
        \multicolumn{«sheet.headings().size»}{l}{\textbf{«Tex.escape(name)»}} \\
        \hline
        «sheet.labels().map[String label | Tex.escape(label)].join(' & ')» \\
        \hline
        «FOR TableText.Row row : page»
          «val boolean marked = markAllowed && row.claim() == 'allowed'»
          \texttt{«Tex.escape(row.name())»}«IF marked»$^\ast$«ENDIF»«FOR String cell : row.cells().tail» & «math(cell, marked)»«ENDFOR» \\
        «ENDFOR»
        \hline
      \end{tabular}%
    «ENDFOR»
    \mwtend
  '''

  def private static String math(String number, boolean bold) {
    if (number.empty) '--' else if (bold) '$\\mathbf{' + number + '}$' else '$' + number + '$'
  }

  def static CharSequence markdown(TableText sheet) '''
    | «sheet.labels().join(' | ').replace('_', '\\_')» |«IF !sheet.ports().empty» claim |«ENDIF»
    | --- |«' ---: |'.repeat(sheet.headings().size - 1)»«IF !sheet.ports().empty» --- |«ENDIF»
    «FOR TableText.Row row : sheet.rows()»
      | «row.cells().join(' | ')» |«IF !sheet.ports().empty» «row.claim()» |«ENDIF»
    «ENDFOR»
  '''
}
