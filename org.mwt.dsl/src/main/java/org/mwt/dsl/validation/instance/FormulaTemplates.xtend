package org.mwt.dsl.validation.instance

import java.util.List
import org.mwt.engine.formula.Clause
import org.mwt.engine.formula.Formula

/** Formulas and instances, written in the language. */
package class FormulaTemplates {
  def static CharSequence instance(String name, Formula formula, List<String> rows, String library) '''
    module instances.«name»

    import «library»

    formula given {
      «variables(rows)»
      «FOR Clause clause : formula.clauses()»
        «formula.text(clause)»
      «ENDFOR»
    }

    instance reduced = reduce given with «library»
  '''

  def static CharSequence stage(String name, Formula formula, List<String> rows, List<String> sides) '''
    module stages.«name»

    /** The variables stand in the order of the embedding. Each clause names its side of their row. */
    formula «name» {
      «variables(rows)»
      «FOR int i : 0 ..< sides.size()»
        «formula.text(formula.clauses().get(i))» // «sides.get(i)»
      «ENDFOR»
    }
  '''

  def private static CharSequence variables(List<String> rows) '''
    «FOR String row : rows BEFORE 'variables ' SEPARATOR ',\n  '»«row»«ENDFOR»
  '''
}
