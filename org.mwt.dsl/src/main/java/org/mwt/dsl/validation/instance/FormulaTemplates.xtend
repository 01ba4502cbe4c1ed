package org.mwt.dsl.validation.instance

import java.util.List
import org.mwt.engine.formula.Clause
import org.mwt.engine.formula.Formula

/** Formulas and instances, written in the language. */
package class FormulaTemplates {
  def static CharSequence instance(String name, Formula formula, List<String> rows, List<String> imports,
    List<String> options) '''
    module instances.«name»

    «FOR String imported : imports»
      import «imported»
    «ENDFOR»

    formula given {
      «variables(rows)»
      «FOR Clause clause : formula.clauses()»
        «formula.text(clause)»
      «ENDFOR»
    }

    instance reduced = reduce given with «imports.get(0)»«FOR String option : options BEFORE ' as ' SEPARATOR ', '»«option»«ENDFOR»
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
